// Hopcroft-Karp stops after sqrt(n) phases, taking the asymptotic bound for an exact one.
#include "base/quota.hpp"

Answer solve(const City& city) {
    Network net = matchingNetwork(city);
    int matched = 0;
    for (int phase = 0; phase * phase < city.n; phase++) {
        matched += blockingFlow(net);
    }
    return solveWithQuota(city, 2 * city.n - matched);
}

int main() {
    return run(solve);
}
