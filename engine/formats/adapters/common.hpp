// The judge calls this program by another convention than its own, or without its arguments. So main first
// calls itself with the arguments that it expects, and each exit code is translated. Valid as C and as C++03.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char* roads_words[ROADS_MOST_WORDS + 1];
static int roads_count, roads_entered;

static void roads_add(const char* word) {
    if (roads_count < ROADS_MOST_WORDS) roads_words[roads_count++] = strcpy((char*)malloc(strlen(word) + 1), word);
}

static void roads_add_all(const char* const* words) {
    while (*words) roads_add(*words++);
}

static void roads_prepare(int argc, char** argv);
static int roads_status(int status);

static int roads_enter(int* argc, void* argv_place) {
    char **argv, **words = roads_words;
    if (roads_entered++) return 0;
    memcpy(&argv, argv_place, sizeof argv);
    roads_add(argv[0]);
    roads_prepare(*argc, argv);
    roads_add_all(ROADS_ARGS);
    memcpy(argv_place, &words, sizeof words);
    *argc = roads_count;
    return 1;
}

#ifdef __cplusplus
#include <cstdlib>
extern "C"
#endif
#ifdef __GNUC__
__attribute__((noreturn))
#endif
void roads_exit(int status) { exit(roads_status(status)); }

#ifdef __cplusplus
namespace std { using ::roads_exit; }
#endif
#define exit roads_exit
#define _exit roads_exit
#define _Exit roads_exit
#define quick_exit roads_exit
#define ROADS_ENTER(argc, argv, call) if (roads_enter(&argc, (void*)&argv)) roads_exit(call);
