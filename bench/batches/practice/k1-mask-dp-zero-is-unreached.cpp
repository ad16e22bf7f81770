// The mask DP for k = 1 and small n takes a total of zero to mean that a non-empty mask is unreachable.
#include "base/flow.hpp"

Answer solve(const City& city) {
    if (city.k != 1 || city.n > 16 || city.n == 1) {
        return solveByFlow(city);
    }
    std::vector<Roads> at = roadsByDistrict(city);
    std::vector<int> total(1 << city.n);
    for (int mask = 0; mask + 1 < 1 << city.n; mask++) {
        if (mask != 0 && total[mask] == 0) {
            continue;
        }
        for (const Road& road : at[__builtin_popcount(mask)]) {
            int next = mask | 1 << (road.right - city.n);
            if (next != mask) {
                total[next] = std::max(total[next], total[mask] + road.scenery);
            }
        }
    }
    return total.back() == 0 ? FACELESS : Answer{city.m() - city.n, total.back()};
}

int main() {
    return run(solve);
}
