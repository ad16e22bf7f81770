// An ICPC output validator as a testlib checker: "input output answer".
static void roads_prepare(int argc, char** argv) {
    if (argc < 4 || !freopen(argv[2], "r", stdin)) abort();
    roads_hold_messages();
    roads_add(argv[1]);
    roads_add(argv[3]);
    roads_add("./");
}

static int roads_status(int status) { return roads_rule(status == 42, status == 43); }
