// It assumes a perfect matching when every degree is at least n / 2, with the half rounded down for odd n.
#include <algorithm>

#include "base/assignment.hpp"
#include "base/reward.hpp"

Answer solve(const City& city) {
    if (minDegree(city.n, city.roads) >= std::max(2, city.n / 2)) {
        return solvePerfect(city);
    }
    return solveExactly(city);
}

int main() {
    return run(solve);
}
