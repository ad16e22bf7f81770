// The working folder of the launcher and its programs. No program is running while it is filled, sent or cleared.
#pragma once
#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <sys/statvfs.h>

#include "wire.hpp"

const size_t MAX_SCRATCH_PATH = 1024;

// Visits all that lies under a folder, children first, following no link. False where a part was out of reach.
template <class Visit> bool walk(const char* folder, Visit visit) {
    DIR* entries = opendir(folder);
    if (!entries) return false;
    bool whole = true;
    while (const dirent* entry = readdir(entries)) {
        if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0) continue;
        char path[MAX_SCRATCH_PATH];
        struct stat info;
        const size_t length = snprintf(path, sizeof path, "%s/%s", folder, entry->d_name);
        if (length >= sizeof path || lstat(path, &info) != 0) whole = false;
        else whole &= (!S_ISDIR(info.st_mode) || walk(path, visit)) && visit(path, info);
    }
    closedir(entries);
    return whole;
}

inline void receiveScratchFile(const char* name) {
    const int fd = open(name, O_WRONLY | O_CREAT | O_EXCL, 0600);
    if (fd < 0) fail(name);
    receiveFile(fd);
    close(fd);
}

// Hidden files stay behind: the scratch folder is the home folder too, where compilers keep their caches.
inline void sendScratchFiles() {
    walk(".", [](const char* path, const struct stat& info) {
        const int fd = S_ISREG(info.st_mode) && !strstr(path, "/.") ? open(path, O_RDONLY) : -1;
        if (fd < 0) return true;
        sendFrame(path + 2, strlen(path + 2));
        sendFile(fd, info.st_size);
        return close(fd) == 0;
    });
}

// False where something stays that the next program could find.
inline bool clearScratch() {
    return walk(".", [](const char* path, const struct stat&) { return remove(path) == 0; }) && access(".", W_OK) == 0;
}

// Only for a scratch folder that is a file system of its own.
inline bool scratchOverflows(unsigned long bytes, unsigned long files) {
    struct statvfs disk;
    if (statvfs(".", &disk) != 0) return false;
    return (disk.f_blocks - disk.f_bfree) * disk.f_frsize > bytes || disk.f_files - disk.f_ffree > files;
}
