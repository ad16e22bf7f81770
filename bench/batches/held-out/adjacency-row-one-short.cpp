// Adjacency rows have 100 slots but are filled from index 1, so a district joined to all 100 others overflows.
#include <array>
#include <vector>

#include "base/quota.hpp"

struct Matcher {
    std::vector<std::array<int, 100>> adjacent;
    std::vector<int> degree;
    std::vector<int> mate;
    std::vector<bool> seen;

    explicit Matcher(const City& city) : adjacent(city.n), degree(city.n), mate(2 * city.n, -1) {
        for (const Road& road : city.roads) {
            degree[road.left]++;
            adjacent[road.left].at(degree[road.left]) = road.right;
        }
    }

    bool match(int left) {
        for (int i = 1; i <= degree[left]; i++) {
            int right = adjacent[left][i];
            if (seen[right]) {
                continue;
            }
            seen[right] = true;
            if (mate[right] < 0 || match(mate[right])) {
                mate[right] = left;
                return true;
            }
        }
        return false;
    }
};

Answer solve(const City& city) {
    Matcher matcher(city);
    int matched = 0;
    for (int left = 0; left < city.n; left++) {
        matcher.seen.assign(2 * city.n, false);
        matched += matcher.match(left);
    }
    return solveWithQuota(city, 2 * city.n - matched);
}

int main() {
    return run(solve);
}
