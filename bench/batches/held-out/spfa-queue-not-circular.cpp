// The SPFA queue is a plain array of 2005 entries that never wraps, although nodes enter it many times.
#include <array>
#include <vector>

#include "base/reward.hpp"

Paths arrayQueuePaths(const Network& net) {
    Paths paths(net);
    std::vector<char> queued(net.size());
    std::array<int, 2005> queue{};
    int tail = 0;
    queue.at(tail++) = net.source;
    for (int head = 0; head < tail; head++) {
        int node = queue[head];
        queued[node] = false;
        for (int id : net.out[node]) {
            int next = net.arcs[id].to;
            if (paths.relax(net, id) && !queued[next]) {
                queued[next] = true;
                queue.at(tail++) = next;
            }
        }
    }
    return paths;
}

Answer solve(const City& city) {
    return solveRewardNetwork(city, rewardNetwork(city), arrayQueuePaths);
}

int main() {
    return run(solve);
}
