// The main solution: its outputs are the answers.
#include <cstdio>

int main() {
    int n;
    if (std::scanf("%d", &n) != 1) return 1;
    long long sum = 0;
    for (int number; n > 0 && std::scanf("%d", &number) == 1; n--) sum += number;
    std::printf("%lld\n", sum);
}
