#include <cstdio>

int main() {
    for (int number; std::scanf("%d", &number) == 1; std::fflush(stdout)) std::printf("%d\n", 2 * number);
}
