// Dynamic programming on forests. A road scores its scenery minus ROAD_PENALTY.
#pragma once
#include <algorithm>
#include <functional>
#include <vector>

#include "city.hpp"

constexpr Cost IMPOSSIBLE = -1000000000000000;

// The best scores of a subtree when the road to its parent is closed and open; that road itself is not scored.
struct Subtree {
    Cost parentClosed;
    Cost parentOpen;
};

// A child's best scores with its road closed and open, the road included.
struct Child {
    Cost closed;
    Cost open;
};

// The best total with between `fewest` and `most` of the children's roads open.
inline Cost bestSelection(const std::vector<Child>& children, int fewest, int most) {
    Cost total = 0;
    std::vector<Cost> gains;
    for (const Child& child : children) {
        total += child.closed;
        gains.push_back(child.open - child.closed);
    }
    std::sort(gains.begin(), gains.end(), std::greater<Cost>());
    Cost best = fewest == 0 ? total : IMPOSSIBLE;
    for (int taken = 1; taken <= std::min(most, static_cast<int>(gains.size())); taken++) {
        total += gains[taken - 1];
        best = std::max(best, total);
    }
    return best < IMPOSSIBLE / 2 ? IMPOSSIBLE : best;
}

using Combine = Subtree (*)(const std::vector<Child>&, int k);

inline Subtree combineChildren(const std::vector<Child>& children, int k) {
    return {bestSelection(children, 1, k), bestSelection(children, 0, k - 1)};
}

// Runs the programme on depth-first trees.
struct TreeWalk {
    const City& city;
    Combine combine;
    Lists incident;
    std::vector<bool> seen;

    explicit TreeWalk(const City& target, Combine rule = combineChildren)
        : city(target), combine(rule), incident(incidentRoads(target)), seen(2 * target.n) {}

    Subtree visit(int district) {
        seen[district] = true;
        std::vector<Child> children;
        for (int id : incident[district]) {
            const Road& road = city.roads[id];
            if (!seen[road.other(district)]) {
                Subtree below = visit(road.other(district));
                children.push_back({below.parentClosed, below.parentOpen + road.scenery - ROAD_PENALTY});
            }
        }
        return combine(children, city.k);
    }
};

inline Answer solveForest(const City& city, Combine combine = combineChildren) {
    TreeWalk walk(city, combine);
    Cost score = 0;
    for (int root = 0; root < 2 * city.n; root++) {
        if (!walk.seen[root]) {
            score += walk.visit(root).parentClosed;
        }
    }
    return score < IMPOSSIBLE / 2 ? FACELESS : answerForScore(city, score);
}
