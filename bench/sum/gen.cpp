// Usage: gen COUNT SEED. Writes the count, then that many numbers of nine digits, one on a line.
#include <cstdio>
#include <cstdlib>
#include <random>

int main(int, char** argv) {
    const int count = std::atoi(argv[1]);
    std::mt19937 random(std::atoi(argv[2]));
    std::printf("%d\n", count);
    for (int i = 0; i < count; i++) std::printf("%d\n", 100000000 + static_cast<int>(random() % 900000000));
}
