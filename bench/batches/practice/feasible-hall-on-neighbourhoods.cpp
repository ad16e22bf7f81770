// Hall's condition is tested only for sets of hosts that are the neighbourhood of one district.
#include "base/matching.hpp"

Answer solve(const City& city) {
    std::vector<std::set<int>> neighbours = neighboursOf(city);
    for (const std::set<int>& hosts : neighbours) {
        int trapped = 0;
        for (const std::set<int>& own : neighbours) {
            trapped += std::includes(hosts.begin(), hosts.end(), own.begin(), own.end());
        }
        if (trapped > city.k * static_cast<int>(hosts.size())) {
            return FACELESS;
        }
    }
    return sidesInRatio(city, city.roads) ? solveAssumingFeasible(city) : FACELESS;
}

int main() {
    return run(solve);
}
