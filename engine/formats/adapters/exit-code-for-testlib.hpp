// A checker that rules by its exit code alone, as a testlib checker.
static void roads_prepare(int argc, char** argv) {
    int i;
    roads_hold_messages();
    for (i = 1; i < argc && i <= 3; i++) roads_add(argv[i]);
}

static int roads_status(int status) {
    return roads_rule(status == 0, status == 1 || status == 2 || status == 4 || status == 8);
}
