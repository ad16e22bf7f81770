// Starts programs, under a rule on system calls where one is asked for. Installing a filter takes a fifth as long
// as a whole small run, so one thread takes the filter once, and every program inherits it from that thread.
#pragma once
#include <fcntl.h>
#include <sys/resource.h>

#include "wire.hpp"

// In the order of SYSCALL_RULES in syscalls.ts. A launcher serves one program, and so one rule.
enum Rule { NO_RULE, NATIVE, PYTHON, THREADED };

#if defined(__linux__) && (defined(__x86_64__) || defined(__aarch64__))
#include <linux/seccomp.h>
#endif
#ifdef SECCOMP_USER_NOTIF_FLAG_CONTINUE
#define CAN_FILTER_CALLS
#include <pthread.h>
#include <semaphore.h>
#include <sys/prctl.h>
#include <sys/utsname.h>

#include "syscall_filter.hpp"
#endif

class Spawner {
    // Runs in the new process, which shares the launcher's memory until it executes. It does not return.
    int (*become)(void*) = nullptr;
    void* argument = nullptr;

#ifdef CAN_FILTER_CALLS
    Rule rule = NO_RULE;
    sem_t asked, done;
    pid_t started = -1;

    static void await(sem_t& event) {
        while (sem_wait(&event) != 0) {}
    }

    static bool kernelCanResumeCalls() {
        utsname system;
        int major = 0, minor = 0;
        return uname(&system) == 0 && sscanf(system.release, "%d.%d", &major, &minor) == 2 && major * 100 + minor >= 505;
    }

    void serve() {
        prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
        // Without SPEC_ALLOW, kernels before 5.16 slow a filtered program down.
        const unsigned flags = SECCOMP_FILTER_FLAG_SPEC_ALLOW;
        if (kernelCanResumeCalls()) {
            listener = SyscallFilter(rule, SECCOMP_RET_USER_NOTIF).install(flags | SECCOMP_FILTER_FLAG_NEW_LISTENER);
        }
        // A process has one listener at most, and some containers have taken it.
        filtered = listener >= 0 || SyscallFilter(rule, SECCOMP_RET_KILL_PROCESS).install(flags) == 0;
        alignas(16) static char stack[1 << 16];
        for (sem_post(&done);; sem_post(&done)) {
            await(asked);
            started = clone(become, stack + sizeof stack, SPAWN_FLAGS, argument);
        }
    }

    void takeRule(Rule wanted) {
        rule = wanted;
        sem_init(&asked, 0, 0);
        sem_init(&done, 0, 0);
        pthread_t thread;
        const auto body = [](void* self) -> void* { return static_cast<Spawner*>(self)->serve(), nullptr; };
        errno = pthread_create(&thread, nullptr, body, this);
        if (errno) fail("cannot start a thread");
        await(done);
    }
#endif

public:
    bool filtered = false;
    // What to poll for calls that wait for a decision, or -1.
    int listener = -1;

    pid_t start(Rule wanted, int (*becomeProgram)(void*), void* plan) {
        become = becomeProgram;
        argument = plan;
#ifdef CAN_FILTER_CALLS
        if (rule == NO_RULE && wanted != NO_RULE) takeRule(wanted);
        if (filtered) {
            sem_post(&asked);
            await(done);
            return started;
        }
#else
        (void)wanted;
#endif
        const pid_t program = vfork();
        if (program == 0) _exit(become(argument));
        return program;
    }

    // These two are for `become`, and use the calls that the filter leaves to the launcher.
    void setLimit(int resource, const rlimit& bounds) const {
#ifdef CAN_FILTER_CALLS
        if (filtered) return void(syscall(SYS_setrlimit, resource, &bounds));
#endif
        setrlimit(resource, &bounds);
    }

    void execute(char** command) const {
#ifdef CAN_FILTER_CALLS
        if (filtered) return void(syscall(SYS_execveat, AT_FDCWD, command[0], command, environ, 0));
#endif
        execv(command[0], command);
    }
};
