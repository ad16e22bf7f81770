// For k > 1 it takes a cover to exist whenever no district is isolated or has more than k dead-end neighbours.
#include <algorithm>
#include <vector>

#include "base/reward.hpp"

Answer solve(const City& city) {
    if (city.k == 1) {
        return solveExactly(city);
    }
    std::vector<int> leaves(2 * city.n);
    for (const std::vector<int>& adjacent : neighbours(city)) {
        if (adjacent.empty()) {
            return FACELESS;
        }
        if (adjacent.size() == 1) {
            leaves[adjacent[0]]++;
        }
    }
    if (*std::max_element(leaves.begin(), leaves.end()) > city.k) {
        return FACELESS;
    }
    return answerFor(city, bestPartialCover(city));
}

int main() {
    return run(solve);
}
