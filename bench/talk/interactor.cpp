// Asks for the double of each number below the one in the input.
#include <cstdio>

int main(int, char** argv) {
    int count = 0, reply;
    if (std::fscanf(std::fopen(argv[1], "r"), "%d", &count) != 1) return 3;
    for (int number = 0; number < count; number++) {
        std::printf("%d\n", number);
        std::fflush(stdout);
        if (std::scanf("%d", &reply) != 1 || reply != 2 * number) return std::fputs("wrong answer\n", stderr), 1;
    }
    std::fputs("ok\n", stderr);
}
