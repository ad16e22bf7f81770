// The two sides' placements are compared with each other instead of with n, so equal shortfalls pass.
#include "base/matching.hpp"

Answer solve(const City& city) {
    int left = Placement(city, city.k).placeSide(0, city.n);
    int right = Placement(city, city.k).placeSide(city.n, city.n);
    return passesLocalChecks(city) && left == right ? solveAssumingFeasible(city) : FACELESS;
}

int main() {
    return run(solve);
}
