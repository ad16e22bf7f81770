#include <stdio.h>
#include <string.h>

int main(int argc, char** argv) {
    int value, most = strcmp(argv[argc - 1], "small") == 0 ? 9 : 99;
    if (scanf("%d", &value) == 1 && value <= most && getchar() == '\n' && getchar() == EOF) return 0;
    fputs("FAIL expected one number (stdin, line 1)\n", stderr);
    return 3;
}
