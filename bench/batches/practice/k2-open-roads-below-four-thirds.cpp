// For k = 2 the search over flow values stops just short of 4n/3, the size of a cover made of paths of two roads.
#include "base/flow.hpp"

Answer solve(const City& city) {
    if (city.k != 2 || city.n <= 10) {
        return solveByFlow(city);
    }
    Network network(city);
    for (int value = 1; 3 * value < 4 * city.n; value++) {
        augment(network, shortestPaths(network));
    }
    return answerIfCovered(city, network.openRoads(city));
}

int main() {
    return run(solve);
}
