// ROADS_CORNERS has a row of subtask, points and share for each corner of a curve, and ends with a row of zeros.
// The first line of the answer file may name the test's subtask, and is hidden from the program.
static const char* roads_answer;
static int roads_subtask;

static FILE* roads_open_answer(void) {
    char line[32];
    FILE* file = fopen(roads_answer, "rb");
    if (!file || (fgets(line, sizeof line, file) && sscanf(line, "roads-subtask %d", &roads_subtask) == 1)) return file;
    fclose(file);
    return 0;
}

// The rest is given as a file of its own, since a program may rewind it or ask its size.
static FILE* roads_marked_answer(const char* path, int writes) {
    FILE* file = ROADS_CORNERS[0][0] && !writes && strcmp(path, roads_answer) == 0 ? roads_open_answer() : 0;
#ifdef __GLIBC__
    if (file) {
        const long start = ftell(file), size = (fseek(file, 0, SEEK_END), ftell(file)) - start;
        char* rest = (char*)malloc(size + 1);
        if (fseek(file, start, SEEK_SET) != 0 || (long)fread(rest, 1, size, file) != size) abort();
        fclose(file);
        return size ? fmemopen(rest, size, "r") : fopen("/dev/null", "r");
    }
#endif
    return file;
}

// A test of no subtask gets the best share that any would give.
static double roads_share_on_curves(double points) {
    const double (*corner)[3] = ROADS_CORNERS;
    double best = 0;
    roads_open_answer();
    while (corner[0][0]) {
        const double subtask = corner[0][0];
        double share = corner[0][2];
        for (corner++; corner[0][0] == subtask; corner++) {
            if (points >= corner[0][1]) share = corner[0][2];
            else if (points > corner[-1][1]) share += (corner[0][2] - share) * (points - corner[-1][1]) / (corner[0][1] - corner[-1][1]);
        }
        if ((!roads_subtask || roads_subtask == subtask) && share > best) best = share;
    }
    return best;
}
