// Paths of cost zero are augmented too, and the penalty, twice the total scenery, can be zero.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    Rules rules(city);
    rules.penalty = 2 * totalScenery(city);
    Network network(city, rules);
    for (Paths paths = shortestPaths(network); paths.distance[network.sink] <= 0; paths = shortestPaths(network)) {
        augment(network, paths);
    }
    return answerIfCovering(openRoads(city, network));
}
