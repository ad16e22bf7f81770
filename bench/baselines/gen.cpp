// The usual generator: m distinct uniform roads. Usage: gen n m k seed.
#include <cstdlib>
#include <iostream>
#include <random>
#include <set>

int main(int, char** argv) {
    const int n = std::atoi(argv[1]), m = std::atoi(argv[2]), k = std::atoi(argv[3]);
    std::mt19937 random(std::atoi(argv[4]));
    std::cout << n << ' ' << m << ' ' << k << '\n';
    for (std::set<std::pair<int, int>> used; static_cast<int>(used.size()) < m;) {
        const int u = 1 + random() % n, v = n + 1 + random() % n;
        if (used.insert({u, v}).second) std::cout << u << ' ' << v << ' ' << random() % 10001 << '\n';
    }
}
