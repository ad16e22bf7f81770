// Dynamic programming for an input without a cycle. It is correct on one; a variation overrides one step.
#pragma once
#include "flow.hpp"

struct Tree : Flow {
    // The best sum of w - price below a district, with the road to its parent closed and open.
    struct Best {
        long long closed, open;
    };
    const long long roadPrice = safePrice(), impossible = -(4 * n + 1) * roadPrice;
    std::vector<char> seen = std::vector<char>(2 * n + 1);

    virtual int childrenBesideParent() { return k - 1; }

    Best bestBelow(int district) {
        seen[district] = true;
        long long sum = 0;
        std::vector<long long> gains;
        for (const Road& road : roads) {
            const int child = road.u + road.v - district;
            if ((road.u != district && road.v != district) || seen[child]) continue;
            const Best below = bestBelow(child);
            sum += below.closed;
            gains.push_back(below.open + road.w - roadPrice - below.closed);
        }
        std::sort(gains.rbegin(), gains.rend());
        Best best = {impossible, std::max(impossible, sum)};
        for (int taken = 1; taken <= k && taken <= static_cast<int>(gains.size()); taken++) {
            sum += gains[taken - 1];
            best.closed = std::max(best.closed, sum);
            if (taken <= childrenBesideParent()) best.open = std::max(best.open, sum);
        }
        return best;
    }

    int runOnTrees() {
        long long total = 0;
        for (int root = 1; root <= 2 * n; root++) {
            if (!seen[root]) total += bestBelow(root).closed;
        }
        const long long open = (roadPrice - 1 - total) / roadPrice;
        return printAnswer(total > impossible, m - open, total + open * roadPrice);
    }
};
