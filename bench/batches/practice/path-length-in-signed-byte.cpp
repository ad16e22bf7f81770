// The length of an augmenting path is counted in a signed byte, so a path of over 127 arcs ends the flow.
#include "base/flow.hpp"

Answer solve(const City& city) {
    Network network(city);
    while (true) {
        Paths paths = shortestPaths(network);
        std::uint8_t length = 0;
        for (int node = network.sink; paths.via[node] >= 0; node = network.arcs[paths.via[node]].from) {
            length++;
        }
        if (static_cast<std::int8_t>(length) <= 0 || !augment(network, paths)) {
            return answerIfCovered(city, network.openRoads(city));
        }
    }
}

int main() {
    return run(solve);
}
