// Limits are put only on districts that the unlimited optimum overloads, and the new optimum is not rechecked.
#include "base/flow.hpp"
#include "base/main.hpp"
#include "base/matching.hpp"

Answer solve(const City& city) {
    if (!coverable(city)) {
        return FACELESS;
    }
    Rules rules(withLimit(city, city.n));
    std::vector<int> degree = degrees(bestRoads(city, rules));
    for (int district = 0; district < 2 * city.n; ++district) {
        if (degree[district] >= city.k) {
            rules.limit[district] = city.k;
        }
    }
    return solveByFlow(city, rules);
}
