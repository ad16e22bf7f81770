// For k = n the best road of a district must beat zero, so one with only zero roads looks isolated.
#include "base/assignment.hpp"
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (city.k < city.n) {
        return solveByFlow(city);
    }
    std::vector<Cost> best(2 * city.n, -1);
    for (const Road& road : city.roads) {
        for (int end : {road.left, road.right}) {
            if (road.scenery > std::max<Cost>(best[end], 0)) {
                best[end] = road.scenery;
            }
        }
    }
    return unlimitedCover(city, best);
}
