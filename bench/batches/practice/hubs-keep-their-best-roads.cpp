// A hub is assumed to take, beside its dead ends, only districts among its 2k + 10 most scenic roads.
#include "base/flow.hpp"

Answer solve(const City& city) {
    std::vector<int> degree = degreesOf(city, city.roads);
    std::vector<int> rank(2 * city.n);
    Roads kept;
    for (const Road& road : bestFirst(city.roads)) {
        int hub = degree[road.left] > degree[road.right] ? road.left : road.right;
        bool lopsided = degree[hub] > 2 * degree[road.other(hub)];
        if (degree[road.other(hub)] == 1 || !lopsided || ++rank[hub] <= 2 * city.k + 10) {
            kept.push_back(road);
        }
    }
    return solveWithRoads(city, kept);
}

int main() {
    return run(solve);
}
