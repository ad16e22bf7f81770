// Costs are scaled by 8 rather than by the node count, so a long cycle that gains little is left.
#include "base/cycles.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    Network network = anySmallestCover(city);
    for (Cost epsilon = 1 << 15; epsilon >= 1; epsilon /= 2) {
        Network scaled = network;
        for (Arc& arc : scaled.arcs) {
            arc.cost = 8 * arc.cost + epsilon;
        }
        for (auto cycle = negativeCycle(scaled); cancel(scaled, cycle); cycle = negativeCycle(scaled)) {
            cancel(network, cycle);
        }
    }
    return answerIfCovering(openRoads(city, network));
}
