// Reduced gains are shifted by 20000 and zero means no road, so the lowest possible gain vanishes.
#include "base/assignment.hpp"
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (city.k < city.n) {
        return solveByFlow(city);
    }
    std::vector<Cost> best = bestScenery(city);
    City stored{city.n, city.k, {}};
    for (const Road& road : city.roads) {
        Cost shifted = 20'000 + road.scenery - best[road.left] - best[road.right];
        if (shifted != 0) {
            stored.roads.push_back(road);
        }
    }
    return unlimitedCover(stored, best);
}
