// The matching search clears its visit mark on the way back, so a failing search takes exponential time.
#include "base/flow.hpp"
#include "base/main.hpp"
#include "base/matching.hpp"

Answer solve(const City& city) {
    if (!coverable(city)) {
        return FACELESS;
    }
    auto adjacent = neighbours(city);
    std::vector<int> mate(2 * city.n, -1);
    std::vector<bool> onPath(city.n);
    std::function<bool(int)> extend = [&](int left) {
        for (int right : adjacent[left]) {
            if (mate[right] < 0) {
                mate[right] = left;
                return true;
            }
        }
        onPath[left] = true;
        bool found = false;
        for (int right : adjacent[left]) {
            if (!onPath[mate[right]] && extend(mate[right])) {
                mate[right] = left;
                found = true;
                break;
            }
        }
        onPath[left] = false;
        return found;
    };
    int target = matchingSize(city);
    int matched = 0;
    for (int left = 0; left < city.n && matched < target; ++left) {
        matched += extend(left);
    }
    return {true, 2 * city.n - matched, totalScenery(bestRoads(city))};
}
