// The largest road count it tries is 2 * (nk / (k + 1)), rounded down before doubling instead of after.
#include <algorithm>

#include "base/quota.hpp"

Answer solve(const City& city) {
    int most = std::max(city.n, 2 * (city.n * city.k / (city.k + 1)));
    for (int quota = city.n; quota <= most; quota++) {
        if (quotaFits(city, quota)) {
            return solveWithQuota(city, quota);
        }
    }
    return FACELESS;
}

int main() {
    return run(solve);
}
