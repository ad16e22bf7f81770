// UOJ reads a checker's verdict from the first word on stderr.
static FILE* roads_verdict;
static int roads_has_room;

#ifdef __GLIBC__
#include <fcntl.h>
#include <unistd.h>

// UOJ ends a checker that opens a file for writing, so feedback goes to stderr. C++ streams open through these too.
FILE* fopen(const char* path, const char* mode) {
    const int file = mode[0] == 'r' ? open(path, O_RDONLY) : dup(2);
    return file < 0 ? 0 : fdopen(file, mode[0] == 'r' ? "r" : "w");
}
#if defined(__USE_LARGEFILE64) && !defined(__USE_FILE_OFFSET64)
FILE* fopen64(const char* path, const char* mode) { return fopen(path, mode); }
#endif

// Where stderr is a file, the messages follow room for the verdict. Elsewhere they would precede it, and are dropped.
static void roads_hold_messages(void) {
    roads_has_room = lseek(2, 0, SEEK_CUR) == 0 && !(fcntl(2, F_GETFL) & O_APPEND);
    roads_verdict = fdopen(dup(2), "w");
    if (roads_has_room) fputs("FAIL         ", stderr);
    else dup2(open("/dev/null", O_WRONLY), 2);
}
#else
static void roads_hold_messages(void) { roads_verdict = stderr; }
#endif

static int roads_rule(int accepts, int rejects) {
    if (!roads_verdict) return 3;
    if (roads_has_room) fseek(roads_verdict, 0, SEEK_SET);
    fputs(accepts ? "ok           " : rejects ? "wrong answer " : "FAIL         ", roads_verdict);
    fflush(roads_verdict);
    if (roads_has_room) fseek(roads_verdict, 0, SEEK_END);
    return accepts ? 0 : rejects ? 1 : 3;
}
