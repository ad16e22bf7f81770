// The bitmask programme for the first subtask limits the roads of left districts but not those of right districts.
#include <algorithm>
#include <vector>

#include "base/reward.hpp"

Answer solve(const City& city) {
    if (city.n > 10 || city.m() > 20 || city.k == 1) {
        return solveExactly(city);
    }
    const int masks = 1 << city.n;
    Lists incident = incidentRoads(city);
    std::vector<Cost> best(masks, -INFINITE);
    best[0] = 0;
    for (int left = 0; left < city.n; left++) {
        std::vector<Cost> next(masks, -INFINITE);
        const int count = static_cast<int>(incident[left].size());
        for (int choice = 1; choice < 1 << count; choice++) {
            int reached = 0;
            int taken = 0;
            Cost score = 0;
            for (int i = 0; i < count; i++) {
                if (choice >> i & 1) {
                    const Road& road = city.roads[incident[left][i]];
                    reached |= 1 << (road.right - city.n);
                    score += road.scenery - ROAD_PENALTY;
                    taken++;
                }
            }
            for (int mask = 0; mask < masks && taken <= city.k; mask++) {
                if (best[mask] != -INFINITE) {
                    next[mask | reached] = std::max(next[mask | reached], best[mask] + score);
                }
            }
        }
        best = next;
    }
    return best.back() == -INFINITE ? FACELESS : answerForScore(city, best.back());
}

int main() {
    return run(solve);
}
