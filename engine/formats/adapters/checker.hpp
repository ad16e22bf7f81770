// A checker whose convention is the judge's only needs its own arguments after the three that it is given.
static void roads_prepare(int argc, char** argv) {
    int i;
    for (i = 1; i < argc && i <= 3; i++) roads_add(argv[i]);
}

static int roads_status(int status) { return status; }
