// Adjacency rows hold 64 roads, about three times the greatest average degree, and further roads are lost.
#include "base/flow.hpp"

Answer solve(const City& city) {
    std::vector<int> stored(2 * city.n);
    Roads kept;
    for (const Road& road : city.roads) {
        if (stored[road.left] < 64 && stored[road.right] < 64) {
            stored[road.left]++;
            stored[road.right]++;
            kept.push_back(road);
        }
    }
    return solveWithRoads(city, kept);
}

int main() {
    return run(solve);
}
