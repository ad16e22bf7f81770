// It solves without the limit, then enforces k only where that pass reached it and never checks the others again.
#include <vector>

#include "base/reward.hpp"

std::vector<Road> coverWithLimits(const City& city, const std::vector<int>& limit) {
    Network net = roadNetwork(city);
    for (int district = 0; district < 2 * city.n; district++) {
        addTerminalArc(net, city, district, 1, -COVER_BONUS);
        addTerminalArc(net, city, district, limit[district] - 1, 0);
    }
    augmentWhileProfitable(net);
    return saturatedRoads(city, net);
}

Answer solve(const City& city) {
    std::vector<int> limit(2 * city.n, city.n);
    std::vector<int> degree = degrees(city.n, coverWithLimits(city, limit));
    for (int district = 0; district < 2 * city.n; district++) {
        if (degree[district] >= city.k) {
            limit[district] = city.k;
        }
    }
    std::vector<Road> open = coverWithLimits(city, limit);
    return minDegree(city.n, open) == 0 ? FACELESS : answerFor(city, open);
}

int main() {
    return run(solve);
}
