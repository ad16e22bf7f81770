// The total cost is a 32-bit integer, which overflows when the penalty (all scenery plus one) is paid many times.
#include <cstdint>

#include "base/reward.hpp"

Answer solve(const City& city) {
    Cost penalty = answerFor(city, city.roads).scenery + 1;
    Network net = rewardNetwork(city, penalty);
    augmentWhileProfitable(net);
    if (!coveredAnswer(city, net).possible) {
        return FACELESS;
    }
    Cost total = 0;
    for (const Road& road : saturatedRoads(city, net)) {
        total += penalty - road.scenery;
        if (total > INT32_MAX) {
            total -= static_cast<std::int64_t>(1) << 32;
        }
    }
    int open = static_cast<int>((total + penalty - 1) / penalty);
    return {true, city.m() - open, open * penalty - total};
}

int main() {
    return run(solve);
}
