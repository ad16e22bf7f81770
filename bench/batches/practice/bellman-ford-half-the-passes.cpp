// Bellman-Ford makes n + 2 passes over the arcs, though the network has 2n + 2 nodes.
#include "base/flow.hpp"

Answer solve(const City& city) {
    Network network(city);
    while (true) {
        Paths paths(network);
        bool changed = true;
        for (int pass = 0; changed && pass < city.n + 2; pass++) {
            changed = false;
            for (int id = 0; id < static_cast<int>(network.arcs.size()); id++) {
                changed |= paths.relax(network, id);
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
