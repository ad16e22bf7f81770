// Closed roads and scenery share one number with 20 bits for the scenery, which can carry into the road count.
#include <vector>

#include "base/reward.hpp"

Answer solve(const City& city) {
    const int sceneryBits = 20;
    std::vector<Road> open = bestPartialCover(city);
    if (minDegree(city.n, open) == 0) {
        return FACELESS;
    }
    Cost packed = static_cast<Cost>(city.m()) << sceneryBits;
    for (const Road& road : open) {
        packed += road.scenery - (1 << sceneryBits);
    }
    return {true, static_cast<int>(packed >> sceneryBits), packed & ((1 << sceneryBits) - 1)};
}

int main() {
    return run(solve);
}
