// Holds one run to UOJ's rule on system calls, and says which habit broke it.
#pragma once
#include "wire.hpp"

// In the order of SYSCALL_RULES in syscalls.ts.
enum Rule { NO_RULE, NATIVE, PYTHON, THREADED };

#if defined(__linux__) && (defined(__x86_64__) || defined(__aarch64__))
#include <linux/seccomp.h>
#endif

#ifdef SECCOMP_USER_NOTIF_FLAG_CONTINUE
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/utsname.h>

#include "syscall_filter.hpp"

extern char** environ;

class SyscallRule {
    const Rule rule;
    long threadsLeft;
    int listener = -1;

    // Carries the listener from the program's process, before it becomes the program, to the launcher.
    static int passListener(int fd = -1) {
        static int channel[2] = {-1, -1};
        if (channel[0] < 0) socketpair(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0, channel);
        alignas(cmsghdr) char control[CMSG_SPACE(sizeof fd)] = {};
        msghdr message = {};
        message.msg_control = control;
        message.msg_controllen = sizeof control;
        cmsghdr* header = CMSG_FIRSTHDR(&message);
        if (fd < 0) {
            if (recvmsg(channel[0], &message, MSG_CMSG_CLOEXEC) >= 0) memcpy(&fd, CMSG_DATA(header), sizeof fd);
            return fd;
        }
        header->cmsg_len = CMSG_LEN(sizeof fd);
        header->cmsg_level = SOL_SOCKET;
        header->cmsg_type = SCM_RIGHTS;
        memcpy(CMSG_DATA(header), &fd, sizeof fd);
        return sendmsg(channel[1], &message, 0);
    }

    static bool kernelCanResumeCalls() {
        utsname system;
        int major = 0, minor = 0;
        return uname(&system) == 0 && sscanf(system.release, "%d.%d", &major, &minor) == 2 && major * 100 + minor >= 505;
    }

    bool forbid(const char* habit, const char* detail = "") {
        snprintf(breach, sizeof breach, "%s %s", habit, detail);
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
    // The habit and its detail, such as "write out.txt".
    char breach[300] = "";
    bool applied = false;

    SyscallRule(Rule rule, long maxThreads) : rule(rule), threadsLeft(maxThreads) {
        // Opens the channel, which the program's process must inherit.
        if (rule != NO_RULE) passListener();
    }
    SyscallRule(const SyscallRule&) = delete;
    ~SyscallRule() { close(listener); }

    // For the program's process, which shares the launcher's memory until it succeeds.
    void execute(char** command) {
        if (rule != NO_RULE) {
            prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
            // Without SPEC_ALLOW, kernels before 5.16 slow a filtered program down.
            const unsigned flags = SECCOMP_FILTER_FLAG_SPEC_ALLOW;
            const int fd = kernelCanResumeCalls()
                ? SyscallFilter(rule, SECCOMP_RET_USER_NOTIF).install(flags | SECCOMP_FILTER_FLAG_NEW_LISTENER) : -1;
            // A process has one listener at most, and some containers have taken it.
            applied = fd >= 0 ? passListener(fd) >= 0 : SyscallFilter(rule, SECCOMP_RET_KILL_PROCESS).install(flags) == 0;
        }
        if (applied) syscall(SYS_execveat, AT_FDCWD, command[0], command, environ, 0);
        else execv(command[0], command);
    }

    // What to poll for calls that wait for a decision, or -1.
    int listen() { return listener = applied ? passListener() : -1; }

    bool permitsNextCall() {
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
    bool applied = false;

    SyscallRule(Rule, long) {}
    void execute(char** command) { execv(command[0], command); }
    int listen() { return -1; }
    bool permitsNextCall() { return true; }
};
#endif
