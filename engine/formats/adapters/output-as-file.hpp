// A testlib checker as an ICPC output validator: "input answer feedback_dir < output", and exit 42 or 43.
static char roads_output[4096], roads_message[4096];

static void roads_prepare(int argc, char** argv) {
    static char block[1 << 16];
    size_t size;
    FILE* copy;
    if (argc < 4) abort();
    snprintf(roads_output, sizeof roads_output, "%s/output.tmp", argv[3]);
    snprintf(roads_message, sizeof roads_message, "%s/judgemessage.txt", argv[3]);
    copy = fopen(roads_output, "wb");
    if (!copy || !freopen(roads_message, "w", stderr)) abort();
    while ((size = fread(block, 1, sizeof block, stdin)) > 0) fwrite(block, 1, size, copy);
    if (ferror(copy) || fclose(copy) != 0) abort();
    roads_add(argv[1]);
    roads_add(roads_output);
    roads_add(argv[2]);
}
