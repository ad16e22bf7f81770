// A component with equal sides and no dead end is assumed to have a perfect matching.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    Rules rules(city);
    std::vector<int> degree = degrees(city);
    for (const auto& part : components(city)) {
        bool balanced = 2 * countLeft(city, part) == static_cast<int>(part.size());
        bool thick = std::all_of(part.begin(), part.end(), [&](int district) {
            return degree[district] >= 2;
        });
        if (balanced && thick && part.size() < degree.size()) {
            for (int district : part) {
                rules.limit[district] = 1;
            }
        }
    }
    return solveByFlow(city, rules);
}
