// Adds up the numbers that follow the count.
#include <cstdio>
#include <cstdlib>

int main() {
    char line[16];
    long long sum = 0;
    if (!std::fgets(line, sizeof line, stdin)) return 1;
    while (std::fgets(line, sizeof line, stdin)) sum += std::atoi(line);
    std::printf("%lld\n", sum);
}
