// A district with k - 1 dead-end neighbours is taken to be full, and loses its other roads, when k is above 2.
#include <algorithm>
#include <vector>

#include "base/reward.hpp"

Answer solve(const City& city) {
    if (city.k <= 2) {
        return solveExactly(city);
    }
    std::vector<int> degree = degrees(city.n, city.roads);
    std::vector<int> leaves(2 * city.n);
    for (const Road& road : city.roads) {
        leaves[road.left] += degree[road.right] == 1;
        leaves[road.right] += degree[road.left] == 1;
    }
    std::vector<Road> kept;
    for (const Road& road : city.roads) {
        bool forced = degree[road.left] == 1 || degree[road.right] == 1;
        if (forced || std::max(leaves[road.left], leaves[road.right]) < city.k - 1) {
            kept.push_back(road);
        }
    }
    return solveRestricted(city, kept, solveExactly);
}

int main() {
    return run(solve);
}
