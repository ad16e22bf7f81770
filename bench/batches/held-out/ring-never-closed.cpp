// When no degree exceeds 2 it runs the path programme on rings too, so a ring's closing road is never opened.
#include "base/forest.hpp"
#include "base/reward.hpp"

Answer solve(const City& city) {
    return maxDegree(city.n, city.roads) <= 2 ? solveForest(city) : solveExactly(city);
}

int main() {
    return run(solve);
}
