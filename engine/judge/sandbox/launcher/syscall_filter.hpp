// UOJ's rule on system calls as a seccomp filter. It decides a verdict; confinement does not rest on it.
#pragma once
#include <errno.h>
#include <fcntl.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sched.h>
#include <signal.h>
#include <stddef.h>
#include <sys/syscall.h>

#include <initializer_list>

#ifdef __x86_64__
#define ON_X86(...) __VA_ARGS__
#else
#define ON_X86(...)
#endif

// How the launcher starts a program. The last flag means nothing here, and tells this call from a program's own.
const int SPAWN_FLAGS = CLONE_VM | CLONE_VFORK | SIGCHLD | CLONE_UNTRACED;

class SyscallFilter {
    static const unsigned ALLOW = SECCOMP_RET_ALLOW, REFUSE = SECCOMP_RET_ERRNO;
    // Calls from here on are newer than UOJ's list. A C library that is told they are missing uses the older ones.
    static const unsigned FIRST_NEW_CALL = 335;
    sock_filter code[256];
    unsigned short size = 0;

    void add(unsigned short operation, unsigned value, unsigned char ifTrue = 0, unsigned char ifFalse = 0) {
        code[size++] = BPF_JUMP(operation, value, ifTrue, ifFalse);
    }
    void answer(unsigned action) { add(BPF_RET | BPF_K, action); }

    void on(std::initializer_list<unsigned> calls, unsigned action) {
        unsigned char left = calls.size();
        for (const unsigned call : calls) {
            left--;
            add(BPF_JMP | BPF_JEQ | BPF_K, call, left, left == 0);
        }
        answer(action);
    }

    // Chooses by whether the low half of an argument has this value.
    void onArgument(unsigned call, int argument, unsigned value, unsigned ifTrue, unsigned ifFalse) {
        add(BPF_JMP | BPF_JEQ | BPF_K, call, 0, 4);
        add(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, args) + 8 * argument);
        add(BPF_JMP | BPF_JEQ | BPF_K, value, 0, 1);
        answer(ifTrue);
        answer(ifFalse);
    }

    void allowUojList() {
        on({SYS_read, SYS_write, SYS_mmap, SYS_munmap, SYS_brk, SYS_mprotect, SYS_mremap, SYS_madvise, SYS_msync,
            SYS_mincore, SYS_pread64, SYS_pwrite64, SYS_readv, SYS_writev, SYS_preadv, SYS_pwritev, SYS_sendfile,
            SYS_close, SYS_fstat, SYS_fstatfs, SYS_lseek, SYS_dup, SYS_dup3, SYS_ioctl, SYS_fcntl, SYS_gettid,
            SYS_getpid, SYS_getuid, SYS_geteuid, SYS_rt_sigaction, SYS_rt_sigprocmask, SYS_rt_sigreturn,
            SYS_rt_sigpending, SYS_sigaltstack, SYS_getcwd, SYS_uname, SYS_exit, SYS_exit_group, SYS_getrusage,
            SYS_getrlimit, SYS_gettimeofday, SYS_times, SYS_clock_gettime, SYS_clock_getres, SYS_restart_syscall,
            SYS_set_robust_list, SYS_readlinkat, SYS_faccessat, SYS_statfs, SYS_newfstatat, SYS_sysinfo, SYS_getrandom,
            SYS_epoll_create1, SYS_epoll_ctl, SYS_epoll_pwait, SYS_kill, SYS_tkill, SYS_tgkill,
            ON_X86(SYS_dup2, SYS_arch_prctl, SYS_time, SYS_readlink, SYS_access, SYS_stat, SYS_lstat, SYS_epoll_create,
                   SYS_epoll_wait)},
           ALLOW);
        // C libraries newer than UOJ's make these calls by themselves.
        on({SYS_futex, SYS_set_tid_address, SYS_rseq, SYS_statx, SYS_sched_getaffinity}, ALLOW);
        on({SYS_prctl, SYS_membarrier, SYS_getcpu, SYS_mbind}, REFUSE | ENOSYS);
        // The launcher's own, on the way to a program. The C library sets limits and executes by other calls.
        on({SYS_setsid, SYS_setrlimit, SYS_execveat}, ALLOW);
    }

public:
    // `report` is the action for a call to be looked at. Where that can only kill, opening files goes unwatched.
    SyscallFilter(Rule rule, unsigned report) {
        const bool canLook = report == SECCOMP_RET_USER_NOTIF;
        const unsigned look = canLook ? report : ALLOW;
        add(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr));
        add(BPF_JMP | BPF_JGE | BPF_K, FIRST_NEW_CALL, 0, 1);
        answer(REFUSE | ENOSYS);
        // The dynamic loader's way of opening, let through so that an ordinary C++ run never waits for the launcher.
        onArgument(SYS_openat, 2, O_RDONLY | O_CLOEXEC, rule == NATIVE ? ALLOW : look, look);
        ON_X86(on({SYS_open, SYS_creat}, look);)
        on({SYS_socket, SYS_connect}, REFUSE | EPERM);
        onArgument(SYS_clone, 0, SPAWN_FLAGS, ALLOW, rule == THREADED ? look : report);
        if (rule == THREADED) {
            on({SYS_mkdirat, SYS_unlinkat, SYS_renameat, ON_X86(SYS_fork, SYS_vfork, SYS_mkdir, SYS_unlink, SYS_rename)},
               report);
            answer(ALLOW);
            return;
        }
        allowUojList();
        if (rule == PYTHON) on({SYS_getdents64}, ALLOW);
        // Limits may be read, but not set.
        onArgument(SYS_prlimit64, 2, 0, ALLOW, REFUSE | EPERM);
        answer(report);
    }

    // Binds the calling thread and all that it starts for good. Returns what seccomp() did.
    int install(unsigned flags) {
        const sock_fprog program = {size, code};
        return syscall(SYS_seccomp, SECCOMP_SET_MODE_FILTER, flags, &program);
    }
};
