// With over 1000 roads, a road is dropped unless it is among the 12 best at one of its ends.
#include "base/flow.hpp"

Answer solve(const City& city) {
    if (city.m() <= 1000) {
        return solveByFlow(city);
    }
    std::vector<int> rank(2 * city.n);
    Roads kept;
    for (const Road& road : bestFirst(city.roads)) {
        rank[road.left]++;
        rank[road.right]++;
        if (std::min(rank[road.left], rank[road.right]) <= 12) {
            kept.push_back(road);
        }
    }
    return solveWithRoads(city, kept);
}

int main() {
    return run(solve);
}
