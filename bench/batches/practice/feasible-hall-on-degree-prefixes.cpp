// Hall's condition is tested only on the prefixes of each side sorted by degree.
#include "base/matching.hpp"

Answer solve(const City& city) {
    std::vector<std::set<int>> neighbours = neighboursOf(city);
    for (int first : {0, city.n}) {
        std::vector<std::set<int>> side(neighbours.begin() + first, neighbours.begin() + first + city.n);
        std::stable_sort(side.begin(), side.end(), [](const std::set<int>& a, const std::set<int>& b) {
            return a.size() < b.size();
        });
        std::set<int> reached;
        for (int i = 0; i < city.n; i++) {
            reached.insert(side[i].begin(), side[i].end());
            if (i + 1 > city.k * static_cast<int>(reached.size())) {
                return FACELESS;
            }
        }
    }
    return passesLocalChecks(city) ? solveAssumingFeasible(city) : FACELESS;
}

int main() {
    return run(solve);
}
