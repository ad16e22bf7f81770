// Stands in the bundle for the parts of archiver that find files on disk, which our zips never use.
