// A district with k dead ends is removed with them even when another neighbour then has no road left.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (plainlyImpossible(city)) {
        return FACELESS;
    }
    auto adjacent = neighbours(city);
    std::vector<int> deadEnds(2 * city.n);
    for (const auto& list : adjacent) {
        deadEnds[list[0]] += list.size() == 1;
    }
    City open = bestRoads(city);
    std::vector<int> degree = degrees(open);
    for (int district = 0; district < 2 * city.n; ++district) {
        bool remains = std::any_of(adjacent[district].begin(), adjacent[district].end(), [&](int next) {
            return deadEnds[next] < city.k;
        });
        if (remains && degree[district] == 0) {
            return FACELESS;
        }
    }
    return openAll(open);
}
