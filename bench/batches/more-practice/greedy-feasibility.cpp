// Feasibility is tested greedily: districts with few roads go first and pick their least loaded neighbour.
#include "base/assignment.hpp"
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (matchingSize(city) == city.n) {
        return bestPerfectMatching(city);
    }
    auto adjacent = neighbours(city);
    std::stable_sort(adjacent.begin(), adjacent.end(), [](const auto& a, const auto& b) {
        return a.size() < b.size();
    });
    std::vector<int> load(2 * city.n);
    for (const auto& hosts : adjacent) {
        auto host = std::min_element(hosts.begin(), hosts.end(), [&](int a, int b) {
            return load[a] < load[b];
        });
        if (host == hosts.end() || ++load[*host] > city.k) {
            return FACELESS;
        }
    }
    return openAll(bestRoads(city));
}
