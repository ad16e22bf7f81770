// Runs programs one after another under limits, and reports the kernel's accounting of each.
// It stays alive between runs, so that a sandbox is set up once. Its working folder is the scratch folder.
//
// Usage:    launcher [confined [USER]]
//           For interactive runs, descriptor 3 is a socket to the other program's launcher; see dialogue.hpp.
// Greeting: the machine's hard limits, "stackBytes addressBytes fileBytes cpuSeconds", with -1 for none.
// Request:  the numbers of `Request`, the input, the names of folders and of files to lay in the scratch folder,
//           the content of each file, then the command's words.
// Response: stderr, the forbidden call if any, stdout, a name and content per kept file, and
//           "exitCode signal userMs wallMs memoryKb stop reusable ruleApplied outlivedPartner".
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <time.h>

#include "dialogue.hpp"
#include "error_log.hpp"
#include "process_tree.hpp"
#include "scratch.hpp"
#include "syscall_rule.hpp"
#include "wire.hpp"
#ifdef __linux__
#include "lockdown.hpp"
#endif

const int WATCH_INTERVAL_MS = 10, MAX_OPEN_FILES = 256, MAX_INHERITED_FILES = 1024;
// However busy the machine, a run ends after this many wall limits of real time.
const int MAX_WALL_LIMITS = 10;

struct Request {
    long cpuMs, wallMs, memoryKb, stackKb, outputBytes, scratchBytes, scratchFiles, errorBytes;
    long keepFiles, rule, maxThreads, folders, files, side, endsAtClose;
};

struct Result {
    int status = 0;
    long userMs = 0, memoryKb = 0;
    // Wall time leaves out the wait for a free core, which a judge of its own would not have had.
    long wallMs = 0, queuedMs = 0;
    // The limit that ended the program, if one did.
    const char* stop = nullptr;
    bool outlivedPartner = false;
    ErrorLog errors;
    SyscallRule rule;

    explicit Result(const Request& request)
        : errors(request.errorBytes), rule(static_cast<Rule>(request.rule), request.maxThreads) {}
};

bool confined, limitProcesses;
// Regular files, as on the judge: programs may map their input or ask for its size.
int inputFile, outputFile;
int childEnded[2];
Spawner spawner;

long nowMs() {
    timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

long sizeOf(int fd) {
    struct stat info;
    return fstat(fd, &info) == 0 ? info.st_size : 0;
}

int anonymousFile() {
#ifdef __linux__
    const int fd = memfd_create("roads", 0);
#else
    const int fd = fileno(tmpfile());
#endif
    if (fd < 0 || fcntl(fd, F_SETFD, FD_CLOEXEC) != 0) fail("temporary file");
    return fd;
}

void emptyFile(int fd) {
    if (ftruncate(fd, 0) != 0 || lseek(fd, 0, SEEK_SET) != 0 || fcntl(fd, F_SETFL, 0) != 0) fail("truncate");
}

void openPipe(int (&ends)[2]) {
    if (pipe(ends) != 0) fail("pipe");
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);
}

void limit(int resource, rlim_t value, rlim_t grace = 0) {
    rlimit bounds;
    getrlimit(resource, &bounds);
    if (value + grace < bounds.rlim_max) bounds.rlim_max = value + grace;
    bounds.rlim_cur = value < bounds.rlim_max ? value : bounds.rlim_max;
    spawner.setLimit(resource, bounds);
}

struct Plan {
    const Request& request;
    char** command;
    int input, output, errorPipe;
};

// Address space is left unlimited: an untouched array costs nothing, as on the judge.
int becomeProgram(void* given) {
    const Plan& plan = *static_cast<Plan*>(given);
    const Request& request = plan.request;
    setsid();
    dup2(plan.input, STDIN_FILENO);
    dup2(plan.output, STDOUT_FILENO);
    dup2(plan.errorPipe, STDERR_FILENO);
    // In a dialogue, as on UOJ, a write to a partner that has gone merely fails.
    signal(SIGPIPE, request.side == ALONE ? SIG_DFL : SIG_IGN);
    signal(SIGXFSZ, SIG_DFL);
    limit(RLIMIT_CORE, 0);
    // The soft limit sends SIGXCPU, which tells the cause. The hard one would only kill.
    limit(RLIMIT_CPU, request.wallMs / 1000 + 1, 1);
    limit(RLIMIT_STACK, request.stackKb * 1024);
    limit(RLIMIT_FSIZE, request.outputBytes + 1);
    limit(RLIMIT_NOFILE, MAX_OPEN_FILES);
    if (limitProcesses) limit(RLIMIT_NPROC, MAX_TASKS);
    spawner.execute(plan.command);
    perror(plan.command[0]);
    _exit(127);
}

// Reaps one process and adds its accounting. Returns what wait4 did.
pid_t reap(pid_t program, int options, Result& result) {
    int status;
    rusage usage;
    const pid_t ended = wait4(-1, &status, options, &usage);
    if (ended <= 0) return ended;
    if (ended == program) result.status = status;
    result.userMs += usage.ru_utime.tv_sec * 1000 + usage.ru_utime.tv_usec / 1000;
#ifdef __APPLE__
    usage.ru_maxrss /= 1024;
#endif
    if (usage.ru_maxrss > result.memoryKb) result.memoryKb = usage.ru_maxrss;
    return ended;
}

const char* brokenLimit(const Request& request, pid_t program, long elapsedMs, Result& result) {
    const Snapshot now = snapshotOf(program);
    if (now.queuedMs > result.queuedMs) result.queuedMs = now.queuedMs;
    result.wallMs = elapsedMs - result.queuedMs;
    if (now.residentKb > request.memoryKb) return "memory";
    if (sizeOf(outputFile) > request.outputBytes) return "output";
    if (confined && scratchOverflows(request.scratchBytes, request.scratchFiles)) return "scratch";
    if (now.tasks > MAX_TASKS) return "processes";
    if (now.userMs + result.userMs > request.cpuMs) return "time";
    return result.wallMs > request.wallMs || elapsedMs > MAX_WALL_LIMITS * request.wallMs ? "wall" : nullptr;
}

void watch(const Request& request, pid_t program, int errorPipe, Dialogue& dialogue, Result& result) {
    const long start = nowMs();
    pollfd events[4 + Dialogue::EVENTS] = {{STDIN_FILENO, POLLIN, 0}, {childEnded[0], POLLIN, 0}, {errorPipe, POLLIN, 0},
                                           {spawner.listener, POLLIN, 0}};
    for (long nextLook = start + WATCH_INTERVAL_MS; !result.stop;) {
        dialogue.listEvents(events + 4);
        if (poll(events, 4 + Dialogue::EVENTS, WATCH_INTERVAL_MS) < 0) continue;
        // Nothing is sent during a run, so any event on stdin is its end: roads has gone or given up.
        if (events[0].revents) result.stop = "abandoned";
        if (events[2].revents && result.errors.drain(errorPipe) == 0) events[2].fd = -1;
        if (events[3].revents && !result.rule.permitsNextCall(spawner.listener)) result.stop = "syscall";
        char notices[MAX_TASKS];
        if (events[1].revents && read(childEnded[0], notices, sizeof notices) > 0) {
            for (pid_t ended, count = 0; count < 4 * MAX_TASKS && (ended = reap(program, WNOHANG, result)) > 0; count++) {
                if (ended == program) return;
            }
        }
        if (!result.stop) result.stop = dialogue.stopFor(events + 4, program, nowMs());
        if (result.stop || nowMs() < nextLook) continue;
        result.stop = brokenLimit(request, program, nowMs() - start, result);
        nextLook = nowMs() + WATCH_INTERVAL_MS;
    }
}

void run(const Request& request, char** command, Result& result) {
    int errors[2];
    openPipe(errors);
    Dialogue dialogue(static_cast<Side>(request.side), outputFile, request.outputBytes);
    const bool isAlone = request.side == ALONE;
    Plan plan = {request, command, isAlone ? inputFile : dialogue.input, isAlone ? outputFile : dialogue.output, errors[1]};
    const pid_t program = spawner.start(static_cast<Rule>(request.rule), becomeProgram, &plan);
    if (program < 0) fail("fork");
    close(errors[1]);
    dialogue.onStart(request.endsAtClose);
    watch(request, program, errors[0], dialogue, result);
    result.outlivedPartner = dialogue.hasPartnerGone();
    if (result.stop) kill(program, SIGKILL);
    for (pid_t ended = reap(program, WNOHANG, result); ended >= 0; ended = reap(program, 0, result)) {
        killDescendants(program, confined);
    }
    dialogue.finish();
    while (result.errors.drain(errors[0]) > 0) {}
    close(errors[0]);
    if (!result.stop && sizeOf(outputFile) > request.outputBytes) result.stop = "output";
}

void respond(const Request& request, Result& result) {
    result.errors.send();
    sendFrame(result.rule.breach, strlen(result.rule.breach));
    const long outputBytes = sizeOf(outputFile);
    sendFile(outputFile, result.stop && outputBytes > request.errorBytes ? request.errorBytes : outputBytes);
    if (request.keepFiles && !result.stop) sendScratchFiles();
    char summary[160];
    sendFrame(summary, snprintf(summary, sizeof summary, "%d %d %ld %ld %ld %s %d %d %d",
                                WIFEXITED(result.status) ? WEXITSTATUS(result.status) : 0,
                                WIFSIGNALED(result.status) ? WTERMSIG(result.status) : 0, result.userMs, result.wallMs,
                                result.memoryKb, result.stop ? result.stop : "none", clearScratch(), spawner.filtered,
                                result.outlivedPartner));
    endMessage();
}

void serveOneRequest() {
    Request request;
    char* header = receiveText();
    sscanf(header, "%ld%ld%ld%ld%ld%ld%ld%ld%ld%ld%ld%ld%ld%ld%ld", &request.cpuMs, &request.wallMs, &request.memoryKb,
           &request.stackKb, &request.outputBytes, &request.scratchBytes, &request.scratchFiles, &request.errorBytes,
           &request.keepFiles, &request.rule, &request.maxThreads, &request.folders, &request.files, &request.side,
           &request.endsAtClose);
    free(header);
    receiveFile(inputFile);
    const Texts folders(request.folders), files(request.files);
    for (const char* name : folders) {
        if (mkdir(name, 0700) != 0) fail(name);
    }
    for (const char* name : files) receiveScratchFile(name);
    const Texts command;

    Result result(request);
    run(request, command.items, result);
    for (const char* name : files) unlink(name);
    respond(request, result);
    emptyFile(inputFile);
    emptyFile(outputFile);
}

long hardLimit(int resource) {
    rlimit bounds;
    return getrlimit(resource, &bounds) != 0 || bounds.rlim_max == RLIM_INFINITY ? -1 : bounds.rlim_max;
}

// A soft limit of the user's shell is lifted. A hard one cannot be, so roads is told of it.
void greet() {
    const int inherited[] = {RLIMIT_AS, RLIMIT_DATA, RLIMIT_FSIZE, RLIMIT_CPU};
    for (const int resource : inherited) limit(resource, RLIM_INFINITY);
    char limits[96];
    sendFrame(limits, snprintf(limits, sizeof limits, "%ld %ld %ld %ld", hardLimit(RLIMIT_STACK), hardLimit(RLIMIT_AS),
                               hardLimit(RLIMIT_FSIZE), hardLimit(RLIMIT_CPU)));
    endMessage();
}

int main(int argc, char** argv) {
    confined = argc > 1;
    // No program gets the link, nor any other descriptor that roads itself has inherited.
    for (int fd = LINK; fd < MAX_INHERITED_FILES; fd++) fcntl(fd, F_SETFD, FD_CLOEXEC);
    if (confined && getpid() != 1) fail("not in a process namespace of its own");
#ifdef __linux__
    if (argc > 2 && !becomeUnprivileged(atol(argv[2]))) fail("cannot give up root");
#endif
    inputFile = anonymousFile();
    outputFile = anonymousFile();
#ifdef __linux__
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    // Programs run as the same user, and must not read the launcher's memory or write to its channel.
    prctl(PR_SET_DUMPABLE, 0);
    if (confined) {
        limitProcesses = canLimitProcesses();
        filterSystemCalls();
    }
#endif
    openPipe(childEnded);
    fcntl(childEnded[1], F_SETFL, O_NONBLOCK);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    struct sigaction onChildEnded = {};
    onChildEnded.sa_flags = SA_RESTART | SA_NOCLDSTOP;
    onChildEnded.sa_handler = [](int) {
        const int saved = errno;
        if (write(childEnded[1], "", 1) < 0) errno = saved;
    };
    sigaction(SIGCHLD, &onChildEnded, nullptr);
    greet();
    for (;;) serveOneRequest();
}
