// The SPFA queue is a plain array of 2048 entries, and pushes beyond its end are lost.
#include "base/flow.hpp"

Answer solve(const City& city) {
    Network network(city);
    while (true) {
        Paths paths(network);
        std::vector<char> queued(network.nodes);
        std::vector<int> queue{network.source};
        for (std::size_t head = 0; head < queue.size(); head++) {
            queued[queue[head]] = false;
            for (int id : network.out[queue[head]]) {
                int next = network.arcs[id].to;
                if (paths.relax(network, id) && !queued[next] && queue.size() < 2048) {
                    queued[next] = true;
                    queue.push_back(next);
                }
            }
        }
        if (!augment(network, paths)) {
            return answerIfCovered(city, network.openRoads(city));
        }
    }
}

int main() {
    return run(solve);
}
