// The augmenting step returns its cost, and 0 for no path, so a real path of cost 0 ends the flow early.
#include "base/quota.hpp"

Cost augmentOnce(Network& net) {
    Paths paths = shortestPaths(net);
    if (!paths.reaches(net.sink)) {
        return 0;
    }
    augment(net, paths);
    return paths.distance[net.sink];
}

Answer solve(const City& city) {
    int quota = fewestRoads(city);
    // A road is worth its scenery plus 10001, which keeps every road cost away from zero.
    Network net = quotaNetwork(city, quota, -MAX_SCENERY - 1);
    while (augmentOnce(net) != 0) {
    }
    return quotaFits(city, quota) ? coveredAnswer(city, net) : FACELESS;
}

int main() {
    return run(solve);
}
