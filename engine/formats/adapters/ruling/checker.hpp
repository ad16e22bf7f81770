static const char *roads_output, *roads_copy;

static FILE* roads_stand_in(const char* path, int writes) {
    return writes && ROADS_OWN == ROADS_ICPC ? roads_feedback_file(path) : roads_marked_answer(path, writes);
}

// An adapter of an earlier export may run inside a later one, which has the output in a file already.
static const char* roads_stdin_as_file(void) {
#ifdef ADAPTED_OUTPUT
    return ADAPTED_OUTPUT;
#else
    static char block[1 << 16];
    size_t size;
    FILE* copy = fopen(roads_copy = roads_in_feedback("output.tmp"), "wb");
    if (!copy) abort();
    while ((size = fread(block, 1, sizeof block, stdin)) > 0) fwrite(block, 1, size, copy);
    if (ferror(copy) || fclose(copy) != 0) abort();
    return roads_copy;
#endif
}
#undef ADAPTED_OUTPUT
#define ADAPTED_OUTPUT roads_output

static void roads_prepare(int argc, char** argv) {
    roads_take_call(argc, argv);
    roads_output = ROADS_JUDGE == ROADS_ICPC ? roads_stdin_as_file() : argv[2];
    if (ROADS_OWN == ROADS_ICPC && !freopen(roads_output, "r", stdin)) abort();
    roads_add(roads_input);
    roads_add(ROADS_OWN == ROADS_ICPC ? roads_answer : roads_output);
    roads_add(ROADS_OWN == ROADS_ICPC ? "./" : roads_answer);
}

static int roads_status(int status) {
    if (roads_copy) remove(roads_copy);
    return roads_say(roads_ruling(ROADS_OWN, status));
}
