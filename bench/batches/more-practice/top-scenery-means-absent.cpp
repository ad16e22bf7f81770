// The cost matrix holds 10000 - w with zero for no road, so roads of scenery 10000 disappear.
#include "base/assignment.hpp"
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    Matrix cost(city.n, std::vector<Cost>(city.n));
    for (const Road& road : city.roads) {
        cost[road.left][road.right - city.n] = 10'000 - road.scenery;
    }
    City stored{city.n, city.k, {}};
    for (const Road& road : city.roads) {
        if (cost[road.left][road.right - city.n] != 0) {
            stored.roads.push_back(road);
        }
    }
    return solveByFlow(stored);
}
