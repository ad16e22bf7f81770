// This solution was written for files, which are standard input and output here.
#include <stdio.h>
#include <stdio_ext.h>

// Declared apart, since <unistd.h> would take names such as read and link from the solution.
#ifdef __cplusplus
extern "C" {
#endif
long syscall(long, ...) __THROW;
#ifdef __cplusplus
}
#endif
#include <sys/syscall.h>

// Once the output file is open, what goes to stdout itself is no part of the answer.
static int roads_output(void) {
    static long kept = -1;
    if (kept < 0) {
        __fpurge(stdout);
        kept = syscall(SYS_dup, 1);
        syscall(SYS_close, 1);
        syscall(SYS_openat, -100, "/dev/null", 1);
    }
    return (int)kept;
}

static int roads_is(const char* path, const char* name) {
    const char* own = path ? __builtin_strrchr(path, '/') : 0;
    return path && __builtin_strcmp(own ? own + 1 : path, name) == 0;
}

FILE* fopen(const char* path, const char* mode) {
    if (mode[0] == 'r') return roads_is(path, ROADS_INPUT) ? stdin : 0;
    return fdopen((int)(roads_is(path, ROADS_OUTPUT) ? syscall(SYS_dup, roads_output()) : syscall(SYS_dup, 2)), "w");
}

FILE* freopen(const char* path, const char* mode, FILE* stream) {
    if (stream == stdout && roads_is(path, ROADS_OUTPUT)) __fpurge(stdout);
    return (void)mode, stream;
}

// C++ streams open through this one.
#if defined(__USE_LARGEFILE64) && !defined(__USE_FILE_OFFSET64)
FILE* fopen64(const char* path, const char* mode) { return fopen(path, mode); }
#endif
