// The spare capacity k - 1 is raised to at least 1, so k = 1 acts like k = 2.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (plainlyImpossible(city)) {
        return FACELESS;
    }
    Rules rules(city);
    rules.limit.assign(2 * city.n, 1 + std::max(1, city.k - 1));
    return solveByFlow(city, rules);
}
