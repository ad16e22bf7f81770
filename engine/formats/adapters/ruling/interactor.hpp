// UOJ ends a program that sleeps, and an interactor that does so only delays its reply.
#if ROADS_JUDGE == ROADS_UOJ && defined(__GLIBC__) && !defined(ADAPTED_SLEEP)
#define ADAPTED_SLEEP
#include <time.h>
#include <unistd.h>
#ifdef __cplusplus
extern "C" {
#endif
int nanosleep(const struct timespec* span, struct timespec* left) { return 0; }
int usleep(useconds_t span) { return 0; }
unsigned sleep(unsigned span) { return 0; }
#ifdef __cplusplus
}
#endif
#endif

// What a testlib interactor writes for a checker stays in memory, and a checker that is joined to it reads it there.
static const char ROADS_OUTPUT_NAME[] = "interactor-output";
static char *roads_name, *roads_polygon_output;
static int roads_is_checking;
#if ROADS_HAS_CHECKER
static int roads_check(int count, char** words);
#endif

static FILE* roads_stand_in(const char* path, int writes) {
    if (ROADS_OWN == ROADS_ICPC) return writes ? roads_feedback_file(path) : roads_marked_answer(path, writes);
    if (strcmp(path, ROADS_OUTPUT_NAME) != 0) return roads_marked_answer(path, writes);
    if (writes) return roads_hold(ROADS_OUTPUT);
    roads_text(ROADS_OUTPUT);
#ifdef __GLIBC__
    return roads_held[ROADS_OUTPUT].size ? fmemopen(roads_held[ROADS_OUTPUT].text, roads_held[ROADS_OUTPUT].size, "r") : fopen("/dev/null", "r");
#else
    rewind(roads_hold(ROADS_OUTPUT));
    return roads_hold(ROADS_OUTPUT);
#endif
}

static void roads_prepare(int argc, char** argv) {
    roads_take_call(argc, argv);
    roads_name = argv[0];
    roads_polygon_output = argv[2];
    roads_add(roads_input);
    roads_add(ROADS_OWN == ROADS_ICPC ? roads_answer : ROADS_OWN == ROADS_UOJ ? "/dev/stdin" : ROADS_OUTPUT_NAME);
    roads_add(ROADS_OWN == ROADS_ICPC ? "./" : roads_answer);
}

// Polygon reads only the exit code of its interactors, so one may end without a word.
static int roads_convention(void) {
    if (roads_is_checking) return ROADS_CHECKER;
    roads_said = roads_text(ROADS_MESSAGES);
    roads_said += strspn(roads_said, " \t\r\n");
    if (ROADS_OWN != ROADS_TESTLIB || roads_says("ok") || roads_says("wrong") || roads_says("points") || roads_says("partially") || roads_says("FAIL")) return ROADS_OWN;
    return ROADS_EXIT_CODE;
}

// The checker runs from within the interactor's exit, and its own exit comes here again.
static int roads_status(int status) {
    FILE* file;
    const double share = roads_ruling(roads_convention(), status);
#if ROADS_HAS_CHECKER
    if (share >= 1 && !roads_is_checking++) {
        fflush(stdout);
        roads_held[ROADS_MESSAGES].file = 0;
        roads_messages.file = roads_hold(ROADS_MESSAGES);
        roads_count = 0;
        roads_add(roads_name);
        roads_add(roads_input);
        roads_add(ROADS_OUTPUT_NAME);
        roads_add(roads_answer);
        roads_words[roads_count] = 0;
        return roads_status(roads_check(roads_count, roads_words));
    }
#endif
    if (ROADS_JUDGE != ROADS_POLYGON) return roads_say(share);
    // On Polygon only a checker gives points, so they are left for the one that is packaged with this.
    if (!(file = fopen(roads_polygon_output, "w"))) return 3;
    if (share > 0 && share < 1 && !roads_is_whole) fprintf(file, "%.15g\n", share * roads_worth);
    fclose(file);
    return roads_say(share > 0 && !roads_is_whole ? 1 : share);
}
