// The limit is ignored once k reaches the number of unmatched left districts, one too early.
#include "base/assignment.hpp"
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (city.k > 1 && city.k >= city.n - matchingSize(city)) {
        return unlimitedCover(city, bestScenery(city));
    }
    return solveByFlow(city);
}
