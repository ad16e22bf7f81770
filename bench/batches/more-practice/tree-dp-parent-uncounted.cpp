// The dynamic programme for forests does not count the road to the parent against the limit.
#include "base/flow.hpp"
#include "base/main.hpp"

constexpr Cost PENALTY = 4'000'000;
constexpr Cost IMPOSSIBLE = -1'000'000'000'000;

Answer solve(const City& city) {
    auto parts = components(city);
    if (city.m() + static_cast<int>(parts.size()) != 2 * city.n || plainlyImpossible(city)) {
        return solveByFlow(city);
    }
    // The best value of a subtree with the road to its parent closed, and with it open.
    std::function<std::pair<Cost, Cost>(int, int)> visit = [&](int district, int parent) {
        Cost value = 0;
        std::vector<Cost> gains;
        for (const Road& road : city.roads) {
            if ((road.left == district || road.right == district) && road.other(district) != parent) {
                auto [closed, open] = visit(road.other(district), district);
                value += closed;
                gains.push_back(open + road.scenery - PENALTY - closed);
            }
        }
        std::sort(gains.rbegin(), gains.rend());
        std::pair<Cost, Cost> best{IMPOSSIBLE, value};
        for (int taken = 0; taken < std::min<int>(city.k, gains.size()); ++taken) {
            value += gains[taken];
            best.first = std::max(best.first, value);
            best.second = std::max(best.second, value);
        }
        return best;
    };
    Cost total = 0;
    for (const auto& part : parts) {
        total += visit(part[0], -1).first;
    }
    Cost open = (PENALTY - 1 - total) / PENALTY;
    return {total > IMPOSSIBLE / 2, open, total + open * PENALTY};
}
