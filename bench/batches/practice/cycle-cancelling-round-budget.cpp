// Cycle cancelling stops after 256 cycles.
#include "base/circulation.hpp"

Answer solve(const City& city) {
    Network network(city);
    network.closeLoop();
    for (int round = 0; round < 256 && cancelCycle(network); round++) {
    }
    return answerIfCovered(city, network.openRoads(city));
}

int main() {
    return run(solve);
}
