// It discards a road of scenery 0 when both its districts have three scenic roads, as if it could never be needed.
#include <algorithm>
#include <vector>

#include "base/reward.hpp"

Answer solve(const City& city) {
    std::vector<Road> scenic;
    for (const Road& road : city.roads) {
        if (road.scenery > 0) {
            scenic.push_back(road);
        }
    }
    std::vector<int> degree = degrees(city.n, scenic);
    std::vector<Road> kept;
    for (const Road& road : city.roads) {
        if (road.scenery > 0 || std::min(degree[road.left], degree[road.right]) < 3) {
            kept.push_back(road);
        }
    }
    return solveRestricted(city, kept, solveExactly);
}

int main() {
    return run(solve);
}
