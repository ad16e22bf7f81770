// For k = 1 a pair without a road is worth -100000 in the assignment, which scenic roads elsewhere can outweigh.
#include "base/assignment.hpp"
#include "base/reward.hpp"

Answer solve(const City& city) {
    return city.k == 1 ? solvePerfect(city, -100000) : solveExactly(city);
}

int main() {
    return run(solve);
}
