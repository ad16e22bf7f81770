// Watches and ends everything that the launcher has started. These readings only decide when to
// stop a program; the time and memory reported for it come from wait4.
#pragma once
#include <dirent.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>
#ifdef __APPLE__
#include <libproc.h>
#endif

const int MAX_TASKS = 128;

struct Snapshot {
    long tasks = 0, residentKb = 0, userMs = 0;
    // The longest that any one thread has been ready to run with no core free for it.
    long queuedMs = 0;
};

template <class Visit> void forEachThread(pid_t pid, Visit visit) {
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/task", pid);
    DIR* threads = opendir(path);
    if (!threads) return;
    while (const dirent* thread = readdir(threads)) {
        if (thread->d_name[0] != '.') visit(thread->d_name);
    }
    closedir(threads);
}

// Opens the file of this name that the kernel keeps for a thread.
template <class Visit> void withThreadFile(pid_t pid, const char* thread, const char* name, Visit visit) {
    char path[320];
    snprintf(path, sizeof path, "/proc/%d/task/%s/%s", pid, thread, name);
    FILE* file = fopen(path, "r");
    if (!file) return;
    visit(file);
    fclose(file);
}

template <class Visit> void forEachThreadFile(pid_t pid, const char* name, Visit visit) {
    forEachThread(pid, [&](const char* thread) { withThreadFile(pid, thread, name, visit); });
}

template <class Visit> void forEachChild(pid_t parent, Visit visit) {
    forEachThreadFile(parent, "children", [&](FILE* children) {
        for (int child; fscanf(children, "%d", &child) == 1;) visit(child);
    });
}

#ifdef __APPLE__
inline void addProcess(pid_t pid, Snapshot& total) {
    rusage_info_v2 info;
    if (proc_pid_rusage(pid, RUSAGE_INFO_V2, reinterpret_cast<rusage_info_t*>(&info)) != 0) return;
    total.residentKb += info.ri_resident_size / 1024;
}
#else
struct Stat {
    long userTicks = 0, reapedUserTicks = 0, threads = 0, residentPages = 0;
};

inline bool readStat(FILE* file, Stat& stat) {
    char line[1024];
    line[fread(line, 1, sizeof line - 1, file)] = '\0';
    // The name in parentheses is the program's to choose, so the fields start after the last ')'.
    const char* rest = strrchr(line, ')');
    return rest && sscanf(rest + 1, "%*s%*s%*s%*s%*s%*s%*s%*s%*s%*s%*s%ld%*s%ld%*s%*s%*s%ld%*s%*s%*s%ld", &stat.userTicks,
                          &stat.reapedUserTicks, &stat.threads, &stat.residentPages) == 4;
}

inline bool readProcessStat(pid_t pid, Stat& stat) {
    char path[64];
    snprintf(path, sizeof path, "/proc/%d/stat", pid);
    FILE* file = fopen(path, "r");
    if (!file) return false;
    const bool complete = readStat(file, stat);
    fclose(file);
    // A process whose first thread has ended shows no memory of its own; its other threads still do.
    if (complete && stat.residentPages == 0) {
        forEachThreadFile(pid, "stat", [&](FILE* threadFile) {
            Stat thread;
            if (stat.residentPages == 0 && readStat(threadFile, thread)) stat.residentPages = thread.residentPages;
        });
    }
    return complete;
}

inline void addProcess(pid_t pid, Snapshot& total) {
    Stat stat;
    if (total.tasks > MAX_TASKS || !readProcessStat(pid, stat)) return;
    total.userMs += (stat.userTicks + stat.reapedUserTicks) * 1000 / sysconf(_SC_CLK_TCK);
    total.tasks += stat.threads;
    total.residentKb += stat.residentPages * (sysconf(_SC_PAGESIZE) / 1024);
    forEachThreadFile(pid, "schedstat", [&](FILE* file) {
        long long queuedNs;
        if (fscanf(file, "%*s%lld", &queuedNs) == 1 && queuedNs / 1000000 > total.queuedMs) total.queuedMs = queuedNs / 1000000;
    });
    forEachChild(pid, [&](pid_t child) { addProcess(child, total); });
}
#endif

// Orphans are adopted by the launcher, so its children and theirs are all that there is.
inline Snapshot snapshotOf(pid_t program) {
    Snapshot total;
    addProcess(program, total);
    forEachChild(getpid(), [&](pid_t child) {
        if (child != program) addProcess(child, total);
    });
    return total;
}

// Unconfined, this reaches one generation, whose children the launcher then adopts: call it until none is left.
inline void killDescendants(pid_t program, bool confined) {
    if (confined) {
        // The launcher is process 1 of its own namespace, so this reaches the program's processes alone.
        kill(-1, SIGKILL);
        return;
    }
    kill(-program, SIGKILL);
    forEachChild(getpid(), [](pid_t child) { kill(child, SIGKILL); });
}
