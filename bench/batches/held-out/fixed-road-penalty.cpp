// The penalty per open road is 500000, less than the scenery that one extra road can gain along a long chain.
#include "base/reward.hpp"

Answer solve(const City& city) {
    return solveRewardNetwork(city, rewardNetwork(city, 500000));
}

int main() {
    return run(solve);
}
