// Dijkstra's potentials are stored in 16 bits like the scenery, although they add up along a path.
#include <cstdint>
#include <functional>
#include <queue>
#include <utility>
#include <vector>

#include "base/quota.hpp"

Paths dijkstra(const Network& net, const std::vector<std::uint16_t>& potential) {
    using Entry = std::pair<Cost, int>;
    Paths paths(net);
    std::priority_queue<Entry, std::vector<Entry>, std::greater<Entry>> heap;
    std::vector<bool> done(net.size());
    heap.push({0, net.source});
    while (!heap.empty()) {
        int node = heap.top().second;
        heap.pop();
        if (done[node]) {
            continue;
        }
        done[node] = true;
        for (int id : net.out[node]) {
            const Arc& arc = net.arcs[id];
            Cost candidate = paths.distance[node] + arc.cost + potential[node] - potential[arc.to];
            if (arc.capacity > 0 && !done[arc.to] && candidate < paths.distance[arc.to]) {
                paths.distance[arc.to] = candidate;
                paths.via[arc.to] = id;
                heap.push({candidate, arc.to});
            }
        }
    }
    return paths;
}

Answer solve(const City& city) {
    int quota = fewestRoads(city);
    Network net = quotaNetwork(city, quota);
    std::vector<std::uint16_t> potential(net.size());
    for (int sent = 0; sent < quota; sent++) {
        Paths paths = dijkstra(net, potential);
        if (!paths.reaches(net.sink)) {
            return FACELESS;
        }
        for (int node = 0; node < net.size(); node++) {
            if (paths.reaches(node)) {
                potential[node] = static_cast<std::uint16_t>(potential[node] + paths.distance[node]);
            }
        }
        augment(net, paths);
    }
    return coveredAnswer(city, net);
}

int main() {
    return run(solve);
}
