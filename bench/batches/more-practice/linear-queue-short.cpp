// The SPFA queue is a plain array of 1005 slots that is never reused, so later pushes are lost.
#include "base/flow.hpp"
#include "base/main.hpp"

Paths search(const Network& network) {
    constexpr std::size_t SLOTS = 1005;
    Paths paths(network);
    std::vector<bool> queued(network.size);
    std::vector<int> queue{network.source};
    for (std::size_t head = 0; head < queue.size(); ++head) {
        int node = queue[head];
        queued[node] = false;
        for (int id : network.out[node]) {
            int next = network.arcs[id].to;
            if (paths.relax(network, id) && !queued[next] && queue.size() < SLOTS) {
                queued[next] = true;
                queue.push_back(next);
            }
        }
    }
    return paths;
}

Answer solve(const City& city) {
    return solveWithSearch(city, search);
}
