// The final check for uncovered districts stops one short of district 2n.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (minDegree(city) == 0) {
        return FACELESS;
    }
    City open = bestRoads(city);
    std::vector<int> degree = degrees(open);
    for (int district = 1; district < 2 * city.n; ++district) {
        if (degree[district - 1] == 0) {
            return FACELESS;
        }
    }
    return openAll(open);
}
