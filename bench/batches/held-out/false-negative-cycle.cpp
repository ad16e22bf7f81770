// SPFA reports a negative cycle once a node is relaxed, rather than queued, more times than there are nodes.
#include <queue>
#include <vector>

#include "base/reward.hpp"

Paths guardedPaths(const Network& net) {
    Paths paths(net);
    std::vector<char> queued(net.size());
    std::vector<int> relaxed(net.size());
    std::queue<int> queue;
    queue.push(net.source);
    while (!queue.empty()) {
        int node = queue.front();
        queue.pop();
        queued[node] = false;
        for (int id : net.out[node]) {
            if (!paths.relax(net, id)) {
                continue;
            }
            int next = net.arcs[id].to;
            relaxed[next]++;
            if (relaxed[next] > net.size()) {
                return Paths(net);
            }
            if (!queued[next]) {
                queued[next] = true;
                queue.push(next);
            }
        }
    }
    return paths;
}

Answer solve(const City& city) {
    return solveRewardNetwork(city, rewardNetwork(city), guardedPaths);
}

int main() {
    return run(solve);
}
