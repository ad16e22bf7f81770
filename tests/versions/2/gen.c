// Prints its first argument, and writes the two numbers after it into the files 1 and 2.
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char** argv) {
    if (argc < 3) return 1;
    puts(argv[1]);
    fprintf(fopen("1", "w"), "%d\n", atoi(argv[1]) + 1);
    fprintf(fopen("2", "w"), "%d\n", atoi(argv[1]) + 2);
    return 0;
}
