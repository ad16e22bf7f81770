// When all scenery is equal the answer comes from the matching size, without a full test of the degree limit.
#include "base/matching.hpp"

Answer solve(const City& city) {
    Roads sorted = bestFirst(city.roads);
    if (city.k == 1 || sorted.front().scenery != sorted.back().scenery) {
        return solveByFlow(city);
    }
    if (!passesLocalChecks(city)) {
        return FACELESS;
    }
    int open = 2 * city.n - matchingSize(city);
    return {city.m() - open, 1LL * open * sorted.front().scenery};
}

int main() {
    return run(solve);
}
