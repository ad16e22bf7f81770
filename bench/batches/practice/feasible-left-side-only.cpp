// Beyond the dead ends, the feasibility test places the left districts only.
#include "base/matching.hpp"

Answer solve(const City& city) {
    if (!passesLocalChecks(city) || Placement(city, city.k).placeSide(0, city.n) < city.n) {
        return FACELESS;
    }
    return solveAssumingFeasible(city);
}

int main() {
    return run(solve);
}
