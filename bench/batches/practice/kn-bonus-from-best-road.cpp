// For k = n the bonus for a matched pair is about n/2 times the best scenery, which a long path can beat.
#include "base/assignment.hpp"

Answer solve(const City& city) {
    if (city.k != city.n || !coversAll(city, city.roads)) {
        return solveByFlow(city);
    }
    CoverAssignment problem(city);
    long long bonus = (city.n / 2 + 2LL) * bestFirst(city.roads).front().scenery + 1;
    for (const Road& road : city.roads) {
        problem.gain[road.left][road.right - city.n] += bonus - ROAD_PRICE;
    }
    return summarise(city, problem.openRoads(hungarian(problem.gain)));
}

int main() {
    return run(solve);
}
