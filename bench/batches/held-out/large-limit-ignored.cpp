// It drops the limit when k exceeds n / 2, believing that no star can hold more than half of a side.
#include "base/assignment.hpp"
#include "base/reward.hpp"

Answer solve(const City& city) {
    return 2 * city.k > city.n ? solveUnlimited(city) : solveExactly(city);
}

int main() {
    return run(solve);
}
