// Feasibility is decided by attaching unmatched districts to one fixed maximum matching, which is never changed.
#include <vector>

#include "base/matching.hpp"
#include "base/reward.hpp"

Answer solve(const City& city) {
    std::vector<int> degree = degrees(city.n, maximumMatching(city));
    Network net(2 * city.n + 2);
    for (const Road& road : city.roads) {
        if (degree[road.left] == 0) {
            net.add(road.left, road.right, 1, 0);
        } else if (degree[road.right] == 0) {
            net.add(road.right, road.left, 1, 0);
        }
    }
    int unmatched = 0;
    for (int district = 0; district < 2 * city.n; district++) {
        if (degree[district] == 0) {
            unmatched++;
            net.add(net.source, district, 1, 0);
        } else {
            net.add(district, net.sink, city.k - 1, 0);
        }
    }
    return maximumFlow(net) == unmatched ? solveExactly(city) : FACELESS;
}

int main() {
    return run(solve);
}
