// gen N LEAST MOST SEED prints N random numbers from LEAST to MOST. The same line always gives the same test.
#include <cstdio>
#include <cstdlib>
#include <random>

int main(int argc, char** argv) {
    if (argc != 5 || std::atoll(argv[2]) > std::atoll(argv[3])) {
        std::fputs("usage: gen N LEAST MOST SEED\n", stderr);
        return 1;
    }
    const long long n = std::atoll(argv[1]), least = std::atoll(argv[2]), most = std::atoll(argv[3]);
    // The engine draws the same numbers with every compiler. The distributions of <random> do not.
    std::mt19937 random(std::atoll(argv[4]));

    std::printf("%lld\n", n);
    for (long long i = 1; i <= n; i++) {
        const long long drawn = random();
        std::printf("%lld%c", least + drawn % (most - least + 1), i < n ? ' ' : '\n');
    }
}
