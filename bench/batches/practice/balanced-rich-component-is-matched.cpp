// A component with equal sides and no dead end is assumed to need no star of more than one road.
#include "base/flow.hpp"

Answer solve(const City& city) {
    std::vector<int> label = componentsOf(city, city.roads);
    std::vector<int> degree = degreesOf(city, city.roads);
    std::vector<int> balance(2 * city.n);
    std::vector<int> deadEnds(2 * city.n);
    for (int district = 0; district < 2 * city.n; district++) {
        balance[label[district]] += district < city.n ? 1 : -1;
        deadEnds[label[district]] += degree[district] == 1;
    }
    std::vector<int> limit;
    for (int root : label) {
        limit.push_back(balance[root] == 0 && deadEnds[root] == 0 ? 1 : city.k);
    }
    return answerIfCovered(city, bestRoads(city, limit));
}

int main() {
    return run(solve);
}
