// A district that can be left unmatched is assumed to use one of its six most scenic roads.
#include "base/matching.hpp"

Answer solve(const City& city) {
    std::vector<char> spare = spareDistricts(city);
    std::vector<int> rank(2 * city.n);
    Roads kept;
    for (const Road& road : bestFirst(city.roads)) {
        int leaf = spare[road.left] ? road.left : road.right;
        if (!spare[leaf] || ++rank[leaf] <= 6) {
            kept.push_back(road);
        }
    }
    return solveWithRoads(city, kept);
}

int main() {
    return run(solve);
}
