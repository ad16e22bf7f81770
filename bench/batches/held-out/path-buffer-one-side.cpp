// The augmenting path is copied into an array sized for one side's districts, although it visits both sides.
#include <array>

#include "base/reward.hpp"

Answer solve(const City& city) {
    Network net = rewardNetwork(city);
    std::array<int, 105> path{};
    for (Paths paths = shortestPaths(net); paths.distance[net.sink] < 0; paths = shortestPaths(net)) {
        int length = 0;
        for (int node = net.sink; node != net.source; node = net.arcs[paths.via[node]].from) {
            path.at(length++) = paths.via[node];
        }
        for (int i = 0; i < length; i++) {
            net.push(path[i]);
        }
    }
    return coveredAnswer(city, net);
}

int main() {
    return run(solve);
}
