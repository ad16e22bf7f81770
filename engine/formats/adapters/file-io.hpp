// This solution was written for files. Whatever it opens is standard input or output here.
#include <stdio.h>
FILE* freopen(const char* path, const char* mode, FILE* stream) { return (void)path, (void)mode, stream; }
FILE* fopen(const char* path, const char* mode) { return (void)path, mode[0] == 'r' ? stdin : stdout; }
// C++ streams open through this one.
#if defined(__USE_LARGEFILE64) && !defined(__USE_FILE_OFFSET64)
FILE* fopen64(const char* path, const char* mode) { return fopen(path, mode); }
#endif
