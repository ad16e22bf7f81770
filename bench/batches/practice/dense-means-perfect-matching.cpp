// A city with more than half of all possible roads is sent to the branch for perfect matchings.
#include "base/flow.hpp"

Answer solve(const City& city) {
    bool dense = 2 * city.m() > city.n * city.n + city.n;
    return solveWithLimit(city, dense ? 1 : city.k);
}

int main() {
    return run(solve);
}
