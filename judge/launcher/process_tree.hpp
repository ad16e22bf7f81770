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
};

template <class Visit> void forEachChild(pid_t parent, Visit visit) {
    char path[320];
    snprintf(path, sizeof path, "/proc/%d/task", parent);
    DIR* threads = opendir(path);
    if (!threads) return;
    while (const dirent* thread = readdir(threads)) {
        if (thread->d_name[0] == '.') continue;
        snprintf(path, sizeof path, "/proc/%d/task/%s/children", parent, thread->d_name);
        FILE* children = fopen(path, "r");
        if (!children) continue;
        for (int child; fscanf(children, "%d", &child) == 1;) visit(child);
        fclose(children);
    }
    closedir(threads);
}

#ifdef __APPLE__
inline void addProcess(pid_t pid, Snapshot& total) {
    rusage_info_v2 info;
    if (proc_pid_rusage(pid, RUSAGE_INFO_V2, reinterpret_cast<rusage_info_t*>(&info)) != 0) return;
    total.residentKb += info.ri_resident_size / 1024;
}
#else
// Reads user ticks, reaped children's user ticks, threads and resident pages from a stat file.
inline bool readStat(const char* path, long (&fields)[4]) {
    char line[1024];
    FILE* file = fopen(path, "r");
    if (!file) return false;
    line[fread(line, 1, sizeof line - 1, file)] = '\0';
    fclose(file);
    // The name in parentheses is the program's to choose, so the fields start after the last ')'.
    const char* rest = strrchr(line, ')');
    return rest && sscanf(rest + 1, "%*s%*s%*s%*s%*s%*s%*s%*s%*s%*s%*s%ld%*s%ld%*s%*s%*s%ld%*s%*s%*s%ld", &fields[0],
                          &fields[1], &fields[2], &fields[3]) == 4;
}

// A process whose first thread has ended shows no memory of its own; its other threads still do.
inline long residentPagesOfThreads(pid_t pid) {
    char path[320];
    snprintf(path, sizeof path, "/proc/%d/task", pid);
    DIR* threads = opendir(path);
    long fields[4] = {};
    for (const dirent* thread; threads && fields[3] == 0 && (thread = readdir(threads));) {
        snprintf(path, sizeof path, "/proc/%d/task/%s/stat", pid, thread->d_name);
        readStat(path, fields);
    }
    if (threads) closedir(threads);
    return fields[3];
}

inline void addProcess(pid_t pid, Snapshot& total) {
    char path[64];
    long fields[4];
    snprintf(path, sizeof path, "/proc/%d/stat", pid);
    if (total.tasks > MAX_TASKS || !readStat(path, fields)) return;
    total.userMs += (fields[0] + fields[1]) * 1000 / sysconf(_SC_CLK_TCK);
    total.tasks += fields[2];
    total.residentKb += (fields[3] > 0 ? fields[3] : residentPagesOfThreads(pid)) * (sysconf(_SC_PAGESIZE) / 1024);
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
