// A road without scenery is dropped when both its ends have more than k scenic roads.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    std::vector<int> scenic(2 * city.n);
    for (const Road& road : city.roads) {
        scenic[road.left] += road.scenery > 0;
        scenic[road.right] += road.scenery > 0;
    }
    City kept{city.n, city.k, {}};
    for (const Road& road : city.roads) {
        if (road.scenery > 0 || std::min(scenic[road.left], scenic[road.right]) <= city.k) {
            kept.roads.push_back(road);
        }
    }
    return solveByFlow(kept);
}
