// The network simplex stops after four pivots per node.
#include "base/circulation.hpp"

Answer solve(const City& city) {
    Network network(city);
    network.closeLoop();
    Simplex simplex(network);
    for (int pivots = 0; pivots < 4 * network.nodes; pivots++) {
        int arc = simplex.entering();
        if (arc < 0) {
            break;
        }
        simplex.pivot(arc);
    }
    return answerIfCovered(city, network.openRoads(city));
}

int main() {
    return run(solve);
}
