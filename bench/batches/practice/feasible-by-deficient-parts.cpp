// Hall's condition is tested on each connected deficient part as a whole, not on its subsets.
#include "base/matching.hpp"

Answer solve(const City& city) {
    std::vector<char> spare = spareDistricts(city);
    Roads deficient;
    for (const Road& road : city.roads) {
        if (spare[road.left] || spare[road.right]) {
            deficient.push_back(road);
        }
    }
    if (!passesLocalChecks(city) || !sidesInRatio(city, deficient)) {
        return FACELESS;
    }
    return solveAssumingFeasible(city);
}

int main() {
    return run(solve);
}
