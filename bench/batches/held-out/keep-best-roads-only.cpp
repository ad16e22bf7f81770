// It first keeps only each district's 20 most scenic roads, and trusts the result whenever a cover remains.
#include <algorithm>
#include <vector>

#include "base/reward.hpp"

Answer solve(const City& city) {
    std::vector<Road> sorted = city.roads;
    std::stable_sort(sorted.begin(), sorted.end(), [](const Road& a, const Road& b) {
        return a.scenery > b.scenery;
    });
    std::vector<int> seen(2 * city.n);
    std::vector<Road> kept;
    for (const Road& road : sorted) {
        if (seen[road.left] < 20 || seen[road.right] < 20) {
            kept.push_back(road);
        }
        seen[road.left]++;
        seen[road.right]++;
    }
    Answer answer = solveRestricted(city, kept, solveExactly);
    return answer.possible ? answer : solveExactly(city);
}

int main() {
    return run(solve);
}
