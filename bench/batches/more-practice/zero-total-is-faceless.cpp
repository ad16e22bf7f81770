// The small-case search starts its best scenery at zero and takes zero to mean that nothing was found.
#include "base/flow.hpp"
#include "base/main.hpp"
#include "base/matching.hpp"

Answer solve(const City& city) {
    if (city.m() > 20) {
        return solveByFlow(city);
    }
    int target = 2 * city.n - matchingSize(city);
    std::vector<int> degree(2 * city.n);
    Cost best = 0;
    std::function<void(int, int, Cost)> choose = [&](int from, int open, Cost scenery) {
        if (open == target) {
            if (std::count(degree.begin(), degree.end(), 0) == 0) {
                best = std::max(best, scenery);
            }
            return;
        }
        for (int index = from; index + target - open <= city.m(); ++index) {
            const Road& road = city.roads[index];
            if (degree[road.left] < city.k && degree[road.right] < city.k) {
                ++degree[road.left];
                ++degree[road.right];
                choose(index + 1, open + 1, scenery + road.scenery);
                --degree[road.left];
                --degree[road.right];
            }
        }
    };
    choose(0, 0, 0);
    return {best > 0, target, best};
}
