// Perfect matchings are found by an auction with no epsilon scaling, so a price war advances one unit at a time.
#include <algorithm>
#include <vector>

#include "base/matching.hpp"
#include "base/reward.hpp"

Answer solve(const City& city) {
    if (matchingSize(city) < city.n) {
        return solveExactly(city);
    }
    const Cost scale = city.n + 1;
    const Cost largestRaise = scale * MAX_SCENERY * city.n;
    Lists incident = incidentRoads(city);
    std::vector<Cost> price(2 * city.n);
    std::vector<int> heldBy(2 * city.n, -1);
    for (int first = 0; first < city.n; first++) {
        int bidder = first;
        while (bidder >= 0) {
            Cost best = -INFINITE;
            Cost second = -INFINITE;
            int choice = -1;
            for (int id : incident[bidder]) {
                Cost value = city.roads[id].scenery * scale - price[city.roads[id].right];
                second = std::max(second, std::min(best, value));
                if (value > best) {
                    best = value;
                    choice = id;
                }
            }
            int right = city.roads[choice].right;
            price[right] += std::min(best - second, largestRaise) + 1;
            bidder = heldBy[right] < 0 ? -1 : city.roads[heldBy[right]].left;
            heldBy[right] = choice;
        }
    }
    std::vector<Road> open;
    for (int right = city.n; right < 2 * city.n; right++) {
        open.push_back(city.roads[heldBy[right]]);
    }
    return answerFor(city, open);
}

int main() {
    return run(solve);
}
