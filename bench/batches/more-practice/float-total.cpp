// The total of the costs 100000 - w is added up in single precision, which is inexact beyond 2^24.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    City open = bestRoads(city);
    float total = 0;
    for (const Road& road : open.roads) {
        total += static_cast<float>(100'000 - road.scenery);
    }
    return {minDegree(open) > 0, open.m(), Cost{100'000} * open.m() - std::llround(total)};
}
