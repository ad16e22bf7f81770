// The alternating search that finds the possible centres stops after five steps.
#include "base/flow.hpp"
#include "base/main.hpp"
#include "base/matching.hpp"

Answer solve(const City& city) {
    auto adjacent = neighbours(city);
    std::vector<int> mate = maximumMatching(city);
    Rules rules(withLimit(city, 1));
    std::vector<int> frontier;
    for (int district = 0; district < 2 * city.n; ++district) {
        if (mate[district] < 0) {
            frontier.push_back(district);
        }
    }
    for (int step = 0; step < 5; ++step) {
        std::vector<int> following;
        for (int leaf : frontier) {
            for (int centre : adjacent[leaf]) {
                if (rules.limit[centre] < city.k) {
                    rules.limit[centre] = city.k;
                    following.push_back(mate[centre]);
                }
            }
        }
        frontier = following;
    }
    return solveByFlow(city, rules);
}
