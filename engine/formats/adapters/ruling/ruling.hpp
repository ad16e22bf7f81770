// A ruling is a share of the test from 0 to 1, or ROADS_FAILED for a fault of the jury.
#define ROADS_FAILED -1.0

static const char *roads_input, *roads_feedback, *roads_said;
// The points of a whole test on this judge, and whether less than all of them counts for nothing.
static double roads_worth = ROADS_JUDGE == ROADS_POLYGON ? 100 : 1;
static int roads_is_whole = ROADS_WHOLE;

static const char* roads_in_feedback(const char* name) {
    char* path = (char*)malloc(strlen(roads_feedback) + strlen(name) + 2);
    sprintf(path, "%s/%s", roads_feedback, name);
    return path;
}

static void roads_take_call(int argc, char** argv) {
    int i;
    if (argc < 3 || (argc < 4 && ROADS_JUDGE != ROADS_POLYGON)) abort();
    roads_input = argv[1];
    roads_answer = ROADS_JUDGE == ROADS_ICPC ? argv[2] : argc > 3 ? argv[3] : argv[1];
    if (ROADS_JUDGE != ROADS_ICPC) return;
    roads_feedback = argv[3];
    for (i = 4; i < argc; i++) {
        if (strcmp(argv[i], "--whole") == 0) roads_is_whole = 1;
        if (strncmp(argv[i], "--worth=", 8) == 0) roads_worth = atof(argv[i] + 8);
    }
}

static FILE* roads_feedback_file(const char* path) {
    const char* name = strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
    if (strcmp(path, roads_input) == 0 || strcmp(path, roads_answer) == 0) return 0;
    if (strcmp(name, "score.txt") == 0) return roads_hold(ROADS_SCORE);
    return roads_hold(strcmp(name, "score_multiplier.txt") == 0 ? ROADS_SHARE : ROADS_MESSAGES);
}

static double roads_share_of(const char* text, int is_points, const char** rest) {
    char* end;
    const double number = strtod(text, &end), full = is_points ? ROADS_FULL : 1;
    double share = number / full;
    if (rest) *rest = end;
    if (end == text || !(share >= 0 && share <= 1 + 1e-9)) return ROADS_FAILED;
    if (is_points && ROADS_CORNERS[0][0]) share = roads_share_on_curves(number);
    return share >= 1 - 1e-9 ? 1 : share;
}

static int roads_says(const char* word) {
    const size_t size = strlen(word);
    if (strncmp(roads_said, word, size) != 0 || (unsigned char)roads_said[size] > ' ') return 0;
    roads_said += size;
    return 1;
}

static int roads_has_score(int which) {
    const char* text = roads_text(which);
    return ROADS_FULL > 0 && text[strspn(text, " \t\r\n")];
}

// What a program of this convention has ruled. Its message is left in roads_said.
static double roads_ruling(int convention, int status) {
    const int rejects = status == 1 || status == 2 || status == 4 || status == 8;
    roads_said = roads_text(ROADS_MESSAGES);
    roads_said += strspn(roads_said, " \t\r\n");
    if (convention == ROADS_ICPC) {
        if (status != 42) return status == 43 ? 0 : ROADS_FAILED;
        if (roads_has_score(ROADS_SHARE)) return roads_share_of(roads_text(ROADS_SHARE), 0, 0);
        return roads_has_score(ROADS_SCORE) ? roads_share_of(roads_text(ROADS_SCORE), 1, 0) : 1;
    }
    if (status == 3) return ROADS_FAILED;
    if (convention == ROADS_EXIT_CODE) {
        if (status != 7) return status == 0 ? 1 : rejects ? 0 : ROADS_FAILED;
        roads_says("points");
        return roads_share_of(roads_said, 1, &roads_said);
    }
    if (roads_says("ok")) return status == 0 ? 1 : ROADS_FAILED;
    if (roads_says("points")) return rejects ? ROADS_FAILED : roads_share_of(roads_said, 1, &roads_said);
    if (!*roads_said || roads_says("FAIL") || roads_says("partially")) return ROADS_FAILED;
    return roads_says("wrong answer") || roads_says("wrong") || rejects ? 0 : ROADS_FAILED;
}

// Says a ruling as this judge reads it, and gives the exit code.
static int roads_say(double share) {
    FILE* file;
    if (roads_is_whole && share > 0 && share < 1) share = 0;
    roads_said += strspn(roads_said, " \t\r\n");
    if (ROADS_JUDGE != ROADS_ICPC) {
        if (share > 0 && share < 1) fprintf(stderr, "points %.15g %s", share * roads_worth, roads_said);
        else fprintf(stderr, "%s %s", share > 0 ? "ok" : share < 0 ? "FAIL" : "wrong answer", roads_said);
        return share >= 1 ? 0 : share > 0 ? 7 : share < 0 ? 3 : 1;
    }
    if (!(file = fopen(roads_in_feedback("judgemessage.txt"), "w"))) return 3;
    fputs(roads_said, file);
    fclose(file);
    if (share > 0 && ROADS_FULL > 0) {
        if (!(file = fopen(roads_in_feedback("score.txt"), "w"))) return 3;
        fprintf(file, "%.15g\n", share * roads_worth);
        fclose(file);
    }
    return share > 0 ? 42 : share < 0 ? 3 : 43;
}
