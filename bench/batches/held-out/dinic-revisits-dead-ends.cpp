// Dinic's search has no current arc and never marks a dead end, so it can try exponentially many paths.
#include <vector>

#include "base/quota.hpp"

bool send(Network& net, const std::vector<int>& level, int node) {
    if (node == net.sink) {
        return true;
    }
    for (int id : net.out[node]) {
        const Arc& arc = net.arcs[id];
        if (arc.capacity > 0 && level[arc.to] == level[node] + 1 && send(net, level, arc.to)) {
            net.push(id);
            return true;
        }
    }
    return false;
}

Answer solve(const City& city) {
    Network net = matchingNetwork(city);
    int matched = 0;
    for (std::vector<int> level = levels(net); level[net.sink] >= 0; level = levels(net)) {
        while (send(net, level, net.source)) {
            matched++;
        }
    }
    return solveWithQuota(city, 2 * city.n - matched);
}

int main() {
    return run(solve);
}
