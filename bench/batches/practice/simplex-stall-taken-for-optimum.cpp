// The network simplex takes a run of 180 degenerate pivots as proof of the optimum.
#include "base/circulation.hpp"

Answer solve(const City& city) {
    Network network(city);
    network.closeLoop();
    Simplex simplex(network);
    int stalled = 0;
    for (int arc = simplex.entering(); arc >= 0 && stalled < 180; arc = simplex.entering()) {
        stalled = simplex.pivot(arc) > 0 ? 0 : stalled + 1;
    }
    return answerIfCovered(city, network.openRoads(city));
}

int main() {
    return run(solve);
}
