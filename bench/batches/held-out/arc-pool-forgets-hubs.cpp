// The arc pool has room for 2000 roads and two arcs per district, but not for the two arcs of the hubs.
#include <vector>

#include "base/quota.hpp"

Answer solve(const City& city) {
    int quota = fewestRoads(city);
    Network net = quotaNetwork(city, quota);
    std::vector<Arc> pool(2 * (2000 + 2 * 200));
    for (int id = 0; id < net.arcCount(); id++) {
        pool.at(id) = net.arcs[id];
    }
    return solveWithQuota(city, quota);
}

int main() {
    return run(solve);
}
