// A checker written for UOJ exits 0 whatever it finds, so its first word counts too. This problem has no points.
static int roads_status(int status) {
    char word[16] = "";
    FILE* message;
    fflush(stderr);
    remove(roads_output);
    message = fopen(roads_message, "r");
    if (!message || fscanf(message, "%15s", word) != 1 || status == 3 || strcmp(word, "FAIL") == 0) return 3;
    if (strcmp(word, "points") == 0 || strcmp(word, "partially") == 0) return 3;
    if (strcmp(word, "ok") == 0) return status == 0 ? 42 : 3;
    return status == 1 || status == 2 || status == 4 || status == 8 || strcmp(word, "wrong") == 0 ? 43 : 3;
}
