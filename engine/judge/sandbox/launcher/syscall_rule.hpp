// Decides on the calls that the filter reports during one run, and says what broke UOJ's rule.
#pragma once
#include "spawner.hpp"

#ifdef CAN_FILTER_CALLS
#include <sys/ioctl.h>

class SyscallRule {
    const Rule rule;
    long threadsLeft;

    bool forbid(const char* kind, const char* detail = "") {
        snprintf(breach, sizeof breach, "%s %s", kind, detail);
        return false;
    }

    bool permitsOpening(pid_t thread, unsigned long address, int flags) {
        char path[256] = "", memory[32];
        snprintf(memory, sizeof memory, "/proc/%d/mem", thread);
        const int fd = open(memory, O_RDONLY);
        const bool known = pread(fd, path, sizeof path - 1, address) > 0;
        close(fd);
        const auto is = [&](const char* name) { return strcmp(path, name) == 0; };
        // On UOJ stdin and stdout are files that a program may not open, and stderr is /dev/null.
        for (const char* stream : {"/dev/stdin", "/dev/stdout", "/dev/fd/0", "/dev/fd/1", "/proc/self/fd/0", "/proc/self/fd/1"}) {
            if (is(stream)) return forbid("reopen", path);
        }
        if (!known || !(flags & (O_ACCMODE | O_CREAT | O_TRUNC)) || is("")) return true;
        if (is("/dev/null") || is("/dev/stderr") || is("/dev/tty") || is("/proc/self/coredump_filter")) return true;
        // In a folder that does not exist, opening merely fails.
        if (char* slash = strrchr(path + 1, '/')) {
            *slash = '\0';
            if (access(path, F_OK) != 0) return true;
            *slash = '/';
        }
        return forbid("write", path);
    }

    bool permits(const seccomp_notif& call) {
        const auto& args = call.data.args;
#define NAMED(name) case SYS_##name: return forbid("call", #name);
        switch (call.data.nr) {
            case SYS_openat: return permitsOpening(call.pid, args[1], args[2]);
            ON_X86(case SYS_open: return permitsOpening(call.pid, args[0], args[1]);)
            ON_X86(case SYS_creat: return permitsOpening(call.pid, args[0], O_WRONLY);)
            case SYS_clone:
                if (!(args[0] & CLONE_THREAD)) return forbid("process");
                return threadsLeft-- > 0 || forbid(rule == THREADED ? "threads" : "thread");
            ON_X86(case SYS_fork: case SYS_vfork: case SYS_pipe:)
            case SYS_execve: case SYS_pipe2: return forbid("process");
            ON_X86(case SYS_select: case SYS_poll: case SYS_pause:)
            case SYS_nanosleep: case SYS_clock_nanosleep: case SYS_pselect6: case SYS_ppoll: return forbid("sleep");
            ON_X86(case SYS_alarm:)
            case SYS_setitimer: case SYS_timer_create: return forbid("timer");
            ON_X86(case SYS_mkdir: case SYS_rmdir: case SYS_unlink: case SYS_rename:)
            case SYS_mkdirat: case SYS_unlinkat: case SYS_renameat: case SYS_chdir: case SYS_getdents64: return forbid("files");
            NAMED(fsync) NAMED(ftruncate) NAMED(fadvise64) NAMED(sched_yield) NAMED(sched_setaffinity) NAMED(getppid)
            NAMED(getgid) NAMED(setpriority) NAMED(getpriority) NAMED(mlockall) NAMED(ptrace) NAMED(wait4)
        }
#undef NAMED
        char number[24];
        snprintf(number, sizeof number, "number %d", call.data.nr);
        return forbid("call", number);
    }

public:
    // The kind of call and its detail, such as "write out.txt".
    char breach[300] = "";

    SyscallRule(Rule rule, long maxThreads) : rule(rule), threadsLeft(maxThreads) {}

    bool permitsNextCall(int listener) {
        seccomp_notif call = {};
        if (ioctl(listener, SECCOMP_IOCTL_NOTIF_RECV, &call) != 0) return true;
        if (!permits(call)) return false;
        seccomp_notif_resp reply = {call.id, 0, 0, SECCOMP_USER_NOTIF_FLAG_CONTINUE};
        ioctl(listener, SECCOMP_IOCTL_NOTIF_SEND, &reply);
        return true;
    }
};
#else
struct SyscallRule {
    const char* breach = "";

    SyscallRule(Rule, long) {}
    bool permitsNextCall(int) { return true; }
};
#endif
