// Feasibility is judged by dead ends and by the ratio of the two sides in each component.
#include "base/matching.hpp"

Answer solve(const City& city) {
    if (!passesLocalChecks(city) || !sidesInRatio(city, city.roads)) {
        return FACELESS;
    }
    return solveAssumingFeasible(city);
}

int main() {
    return run(solve);
}
