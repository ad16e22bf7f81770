// It takes the matching built by always pairing a district of least remaining degree to be a maximum one.
#include <algorithm>
#include <utility>
#include <vector>

#include "base/quota.hpp"

Answer solve(const City& city) {
    std::vector<Road> remaining = city.roads;
    int matched = 0;
    while (!remaining.empty()) {
        std::vector<int> degree = degrees(city.n, remaining);
        auto key = [&](const Road& road) {
            int low = std::min(degree[road.left], degree[road.right]);
            return std::pair<int, int>(low, degree[road.left] + degree[road.right]);
        };
        Road chosen = *std::min_element(remaining.begin(), remaining.end(), [&](const Road& a, const Road& b) {
            return key(a) < key(b);
        });
        auto touches = [&](const Road& road) {
            return road.left == chosen.left || road.right == chosen.right;
        };
        remaining.erase(std::remove_if(remaining.begin(), remaining.end(), touches), remaining.end());
        matched++;
    }
    return solveWithQuota(city, 2 * city.n - matched);
}

int main() {
    return run(solve);
}
