// Bellman-Ford makes n + 2 rounds, although the network has 2n + 4 nodes.
#include "base/quota.hpp"

bool leadsBackToSource(const Network& net, const Paths& paths) {
    int node = net.sink;
    for (int step = 0; step < net.size() && paths.via[node] >= 0; step++) {
        node = net.arcs[paths.via[node]].from;
    }
    return node == net.source;
}

Paths bellmanFord(const Network& net) {
    const int n = (net.size() - 4) / 2;
    Paths paths(net);
    for (int id : net.out[net.source]) {
        paths.relax(net, id);
    }
    bool changed = true;
    for (int round = 0; round < n + 2 && changed; round++) {
        Paths before = paths;
        changed = false;
        for (int id = 0; id < net.arcCount(); id++) {
            const Arc& arc = net.arcs[id];
            if (arc.capacity > 0 && before.reaches(arc.from)
                && before.distance[arc.from] + arc.cost < paths.distance[arc.to]) {
                paths.distance[arc.to] = before.distance[arc.from] + arc.cost;
                paths.via[arc.to] = id;
                changed = true;
            }
        }
    }
    return leadsBackToSource(net, paths) ? paths : Paths(net);
}

Answer solve(const City& city) {
    return solveWithQuota(city, fewestRoads(city), bellmanFord);
}

int main() {
    return run(solve);
}
