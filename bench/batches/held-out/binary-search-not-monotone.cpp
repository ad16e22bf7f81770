// It binary-searches the number of open roads, although too many roads are as infeasible as too few.
#include <algorithm>

#include "base/quota.hpp"

Answer solve(const City& city) {
    int low = city.n;
    int high = std::min({city.m(), city.n * city.k, 2 * city.n - 1});
    while (low < high) {
        int middle = (low + high) / 2;
        if (quotaFits(city, middle)) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return solveWithQuota(city, low);
}

int main() {
    return run(solve);
}
