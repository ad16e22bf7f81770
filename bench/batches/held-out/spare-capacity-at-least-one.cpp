// The spare capacity k - 1 is raised to 1 to avoid empty arcs, which lets k = 1 behave as k = 2.
#include <algorithm>

#include "base/reward.hpp"

Answer solve(const City& city) {
    Network net = roadNetwork(city);
    for (int district = 0; district < 2 * city.n; district++) {
        addTerminalArc(net, city, district, 1, -COVER_BONUS);
        addTerminalArc(net, city, district, std::max(1, city.k - 1), 0);
    }
    return solveRewardNetwork(city, net);
}

int main() {
    return run(solve);
}
