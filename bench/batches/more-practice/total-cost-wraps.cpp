// The total cost of the open roads is kept in 32 bits and wraps when very many are open.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    constexpr int PENALTY = 12'345'678;
    City open = bestRoads(city);
    std::uint32_t bits = 0;
    for (const Road& road : open.roads) {
        bits += PENALTY - road.scenery;
    }
    Cost total = bits < (1U << 31) ? Cost{bits} : Cost{bits} - (Cost{1} << 32);
    Cost count = (total + PENALTY - 1) / PENALTY;
    return {minDegree(open) > 0, count, count * PENALTY - total};
}
