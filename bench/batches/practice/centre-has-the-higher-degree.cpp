// A district with fewer roads than each of its neighbours is assumed never to be the centre of a star.
#include "base/flow.hpp"

Answer solve(const City& city) {
    std::vector<int> degree = degreesOf(city, city.roads);
    std::vector<int> limit(2 * city.n, 1);
    for (const Road& road : city.roads) {
        if (degree[road.left] >= degree[road.right]) {
            limit[road.left] = city.k;
        }
        if (degree[road.right] >= degree[road.left]) {
            limit[road.right] = city.k;
        }
    }
    return answerIfCovered(city, bestRoads(city, limit));
}

int main() {
    return run(solve);
}
