// For k = n only the left districts are checked for having no road at all.
#include <algorithm>
#include <vector>

#include "base/assignment.hpp"
#include "base/reward.hpp"

Answer solve(const City& city) {
    if (city.k < city.n) {
        return solveExactly(city);
    }
    std::vector<int> best = bestScenery(city);
    if (std::count(best.begin(), best.begin() + city.n, -1) > 0) {
        return FACELESS;
    }
    return completeCover(city, savingMatching(city, best), best);
}

int main() {
    return run(solve);
}
