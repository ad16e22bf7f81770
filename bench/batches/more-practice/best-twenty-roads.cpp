// Only roads among the twenty most scenic at one of their ends are kept.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    City kept{city.n, city.k, {}};
    std::vector<int> seen(2 * city.n);
    for (const Road& road : bestRoadsFirst(city).roads) {
        if (std::min(seen[road.left], seen[road.right]) < 20) {
            kept.roads.push_back(road);
        }
        ++seen[road.left];
        ++seen[road.right];
    }
    return solveByFlow(kept);
}
