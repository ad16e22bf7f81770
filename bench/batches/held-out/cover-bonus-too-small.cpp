// The bonus for covering a district barely exceeds the road penalty, so a costly rerouting is not worth making.
#include "base/reward.hpp"

Answer solve(const City& city) {
    return solveRewardNetwork(city, rewardNetwork(city, 1000000, 1100000));
}

int main() {
    return run(solve);
}
