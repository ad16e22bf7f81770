// Wrong: the sum does not fit in 32 bits.
#include <cstdio>

int main() {
    int n;
    if (std::scanf("%d", &n) != 1) return 1;
    unsigned sum = 0;
    for (int number; n > 0 && std::scanf("%d", &number) == 1; n--) sum += number;
    std::printf("%u\n", sum);
}
