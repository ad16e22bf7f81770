// It looks for negative cycles only from the two hubs, and misses those that the residual arcs do not reach.
#include <vector>

#include "base/cycles.hpp"
#include "base/quota.hpp"

void improve(const City& city, Network& net) {
    std::vector<Cost> start(net.size(), INFINITE);
    start[leftHub(city)] = 0;
    start[rightHub(city)] = 0;
    while (cancel(net, negativeCycleFrom(net, start))) {
    }
}

Answer solve(const City& city) {
    return solveByImproving(city, improve);
}

int main() {
    return run(solve);
}
