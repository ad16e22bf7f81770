// It sizes the road penalty from the graph's diameter, as if an alternating path were always a shortest path.
#include <algorithm>
#include <vector>

#include "base/reward.hpp"

int diameter(const City& city) {
    Network net(2 * city.n + 2);
    for (const Road& road : city.roads) {
        net.add(road.left, road.right, 1, 0);
        net.add(road.right, road.left, 1, 0);
    }
    int longest = 0;
    for (int start = 0; start < 2 * city.n; start++) {
        net.source = start;
        std::vector<int> level = levels(net);
        longest = std::max(longest, *std::max_element(level.begin(), level.end()));
    }
    return longest;
}

Answer solve(const City& city) {
    Cost penalty = static_cast<Cost>(diameter(city) + 1) * MAX_SCENERY;
    return solveRewardNetwork(city, rewardNetwork(city, penalty));
}

int main() {
    return run(solve);
}
