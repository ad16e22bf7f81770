// Cost scaling multiplies the costs by 4 instead of the number of nodes, so its last phase is not exact.
#include "base/circulation.hpp"

Answer solve(const City& city) {
    Network network(city);
    network.closeLoop();
    for (Arc& arc : network.arcs) {
        arc.cost *= 4;
    }
    std::vector<long long> price(network.nodes);
    for (long long epsilon = 1LL << 32; epsilon >= 1; epsilon /= 4) {
        refine(network, price, epsilon);
    }
    return answerIfCovered(city, network.openRoads(city));
}

int main() {
    return run(solve);
}
