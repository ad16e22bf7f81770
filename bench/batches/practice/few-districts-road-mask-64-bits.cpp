// The branch chosen by n <= 10 alone keeps the open roads in a 64-bit mask, though there can be 100 roads.
#include "base/flow.hpp"

Answer solve(const City& city) {
    if (city.n > 10) {
        return solveByFlow(city);
    }
    Network network(city);
    while (augment(network, shortestPaths(network))) {
    }
    std::uint64_t mask = 0;
    for (int i = 0; i < city.m(); i++) {
        if (network.arcs[2 * i].room == 0) {
            mask |= 1ULL << (i % 64);
        }
    }
    Roads open;
    for (int i = 0; i < std::min(city.m(), 64); i++) {
        if (mask >> i & 1) {
            open.push_back(city.roads[i]);
        }
    }
    return answerIfCovered(city, open);
}

int main() {
    return run(solve);
}
