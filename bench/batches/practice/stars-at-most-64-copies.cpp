// A district is split into at most 64 copies, so no star can be larger.
#include "base/flow.hpp"

Answer solve(const City& city) {
    return solveWithLimit(city, std::min(city.k, 64));
}

int main() {
    return run(solve);
}
