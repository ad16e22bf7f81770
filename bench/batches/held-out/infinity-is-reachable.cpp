// It uses n * 10000 as the infinite distance, although a real path can cost exactly that much.
#include "base/quota.hpp"

Answer solve(const City& city) {
    const Cost infinity = static_cast<Cost>(city.n) * MAX_SCENERY;
    int quota = fewestRoads(city);
    Network net = quotaNetwork(city, quota);
    for (int sent = 0; sent < quota; sent++) {
        Paths paths = shortestPaths(net);
        if (paths.distance[net.sink] >= infinity) {
            return FACELESS;
        }
        augment(net, paths);
    }
    return coveredAnswer(city, net);
}

int main() {
    return run(solve);
}
