// Each row of ROADS_GROUPS is a group's name, the arguments that stand for it, and a null.
static int roads_add_group(const char* name) {
    const char* const* row = ROADS_GROUPS;
    while (*row && strcmp(*row, name) != 0) {
        while (*row++) continue;
    }
    if (*row) roads_add_all(row + 1);
    return *row != 0;
}

static void roads_prepare(int argc, char** argv) {
    int i;
    for (i = 1; i < argc; i++) {
        const int is_group = i + 1 < argc && strcmp(argv[i], "--group") == 0;
        if (is_group && roads_add_group(argv[i + 1])) i++;
        else if (!ROADS_OWN_ICPC || ROADS_JUDGE_ICPC) roads_add(argv[i]);
    }
}

static int roads_status(int status) {
    const int valid = status == (ROADS_OWN_ICPC ? 42 : 0);
    if (ROADS_OWN_ICPC == ROADS_JUDGE_ICPC) return status;
    return ROADS_JUDGE_ICPC ? (valid ? 42 : 43) : (valid ? 0 : 3);
}
