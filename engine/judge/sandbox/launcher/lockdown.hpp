// What the launcher gives up inside bubblewrap, for itself and for every program that it starts.
#pragma once
#include <errno.h>
#include <grp.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <signal.h>
#include <stddef.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

#include "process_tree.hpp"

// The kernel does not hold root to a process limit. Containers may map no user above 65534.
inline bool becomeUnprivileged(uid_t wanted) {
    const uid_t candidates[] = {wanted, 65534};
    for (const uid_t user : candidates) {
        if (setgroups(0, nullptr) == 0 && setgid(user) == 0 && setuid(user) == 0) {
            return prctl(PR_SET_PDEATHSIG, SIGKILL) == 0;
        }
    }
    return false;
}

// Kernels before 5.14 count the user's processes outside the sandbox too. There the watchdog bounds them alone.
inline bool canLimitProcesses() {
    const pid_t probe = fork();
    if (probe == 0) {
        const rlimit limit = {MAX_TASKS / 2, MAX_TASKS / 2};
        _exit(setrlimit(RLIMIT_NPROC, &limit) == 0 && fork() >= 0 ? 0 : 1);
    }
    int status = 1;
    waitpid(probe, &status, 0);
    while (wait(nullptr) > 0) {}
    return status == 0;
}

// Refuses the calls that hold memory outside a process, keep state between runs, or reach the launcher.
inline void filterSystemCalls() {
#if defined(__x86_64__) || defined(__aarch64__)
#ifdef __x86_64__
    const unsigned ARCHITECTURE = AUDIT_ARCH_X86_64;
#else
    const unsigned ARCHITECTURE = AUDIT_ARCH_AARCH64;
#endif
    // These have one number everywhere, but older headers lack their names.
    const unsigned IO_URING_SETUP = 425, FSOPEN = 430, MEMFD_SECRET = 447, FIRST_X32_CALL = 0x40000000;
    const unsigned refused[] = {SYS_memfd_create, SYS_shmget, SYS_msgget,      SYS_semget, SYS_mq_open, SYS_add_key,
                                SYS_keyctl,       SYS_bpf,    SYS_request_key, SYS_mount,  SYS_unshare, IO_URING_SETUP,
                                FSOPEN,           MEMFD_SECRET};
    const sock_filter refuse = BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | ENOSYS);
    sock_filter code[64];
    unsigned short size = 0;
    code[size++] = BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, arch));
    code[size++] = BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, ARCHITECTURE, 1, 0);
    code[size++] = refuse;
    code[size++] = BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr));
    code[size++] = BPF_JUMP(BPF_JMP | BPF_JGE | BPF_K, FIRST_X32_CALL, 0, 1);
    code[size++] = refuse;
    for (const unsigned call : refused) {
        code[size++] = BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, call, 0, 1);
        code[size++] = refuse;
    }
    // prlimit is allowed on the caller itself alone.
    code[size++] = BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_prlimit64, 0, 3);
    code[size++] = BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, args));
    code[size++] = BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, 0, 1, 0);
    code[size++] = refuse;
    code[size++] = BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW);
    const sock_fprog program = {size, code};
    prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
    prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program);
#endif
}
