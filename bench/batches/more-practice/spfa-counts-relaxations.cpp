// SPFA reports a negative cycle after as many relaxations of a node as there are nodes.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    bool cycleReported = false;
    Answer answer = solveWithSearch(city, [&](const Network& network) {
        Paths paths(network);
        std::vector<int> relaxations(network.size);
        std::vector<bool> queued(network.size);
        std::vector<int> queue{network.source};
        for (std::size_t head = 0; head < queue.size(); ++head) {
            queued[queue[head]] = false;
            for (int id : network.out[queue[head]]) {
                int next = network.arcs[id].to;
                if (!paths.relax(network, id)) {
                    continue;
                }
                cycleReported |= ++relaxations[next] >= network.size;
                if (!queued[next]) {
                    queued[next] = true;
                    queue.push_back(next);
                }
            }
        }
        return paths;
    });
    return cycleReported ? FACELESS : answer;
}
