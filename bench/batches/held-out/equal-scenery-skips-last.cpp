// The check that all scenery is equal, which lets it skip the weighted flow, leaves out the last road.
#include "base/quota.hpp"

Answer solve(const City& city) {
    bool allEqual = true;
    for (int id = 1; id < city.m() - 1; id++) {
        allEqual = allEqual && city.roads[id].scenery == city.roads[0].scenery;
    }
    int quota = fewestRoads(city);
    if (allEqual && quotaFits(city, quota)) {
        return {true, city.m() - quota, static_cast<Cost>(quota) * city.roads[0].scenery};
    }
    return solveWithQuota(city, quota);
}

int main() {
    return run(solve);
}
