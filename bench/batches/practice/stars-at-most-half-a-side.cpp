// A star is assumed to need at most n/2 + 1 roads.
#include "base/flow.hpp"

Answer solve(const City& city) {
    return solveWithLimit(city, std::min(city.k, city.n / 2 + 1));
}

int main() {
    return run(solve);
}
