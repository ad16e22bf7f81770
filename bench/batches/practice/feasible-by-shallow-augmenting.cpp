// The feasibility test moves at most 12 districts to make room for a new one.
#include "base/matching.hpp"

Answer solve(const City& city) {
    for (int first : {0, city.n}) {
        if (Placement(city, city.k).placeSide(first, city.n, 12) < city.n) {
            return FACELESS;
        }
    }
    return solveByFlow(city);
}

int main() {
    return run(solve);
}
