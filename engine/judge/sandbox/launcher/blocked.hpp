// Whether a program does nothing but wait on one of its two pipes. Where the kernel does not tell, it never seems to.
#pragma once
#include <sys/stat.h>
#ifdef __linux__
#include <sys/syscall.h>
#endif

#include "process_tree.hpp"

struct Blocked {
    // Positive, and the same for as long as the thread stays in one call. 0 for a program that is not blocked.
    long mark = 0;
    bool isWriting = false;
};

inline Blocked blockedOn(pid_t program, ino_t input, ino_t output) {
    Blocked found;
#ifdef __linux__
    bool isBusy = false;
    forEachChild(program, [&](pid_t) { isBusy = true; });
    forEachThread(program, [&](const char* thread) {
        long call = -1;
        unsigned long fd = 0;
        withThreadFile(program, thread, "syscall", [&](FILE* file) { isBusy |= fscanf(file, "%ld%lx", &call, &fd) != 2; });
        const bool writes = call == SYS_write || call == SYS_writev;
        if (!writes && call != SYS_read && call != SYS_readv) return;
        char path[64];
        struct stat info;
        snprintf(path, sizeof path, "/proc/%d/fd/%lu", program, fd);
        if (stat(path, &info) != 0 || !S_ISFIFO(info.st_mode) || info.st_ino != (writes ? output : input)) return;
        found.isWriting |= writes;
        withThreadFile(program, thread, "status", [&](FILE* file) {
            char line[256];
            for (long sleeps; fgets(line, sizeof line, file);) {
                // A thread that has been woken and has yet to run is still in its call, but sleeps no more.
                char state;
                if (sscanf(line, "State: %c", &state) == 1 && state != 'S') isBusy = true;
                if (sscanf(line, "voluntary_ctxt_switches: %ld", &sleeps) == 1) found.mark += sleeps + 1;
            }
        });
    });
    if (isBusy) return Blocked();
#endif
    return found;
}
