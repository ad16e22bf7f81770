static int roads_status(int status) {
    remove(roads_output);
    return status == 0 ? 42 : status == 1 || status == 2 || status == 4 || status == 8 ? 43 : 3;
}
