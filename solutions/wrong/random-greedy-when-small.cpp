// For n <= 10 and m <= 20, trusts the best of 2000 greedy runs, each on the scenery with random noise.
#include "../base/flow.hpp"

int main() {
    Flow flow;
    if (flow.n > 10 || flow.m > 20) return flow.run();
    Choice best(flow);
    unsigned state = 1;
    for (int run = 0; run < 2000; run++) {
        std::vector<std::pair<long long, int>> order;
        for (int index = 0; index < flow.m; index++) {
            state = state * 1664525 + 1013904223;
            order.push_back({-(flow.roads[index].w + 1LL) * (state >> 16), index});
        }
        std::sort(order.begin(), order.end());
        Choice choice(flow);
        for (const int busiest : {0, flow.k - 1}) {
            for (const auto& entry : order) {
                const Road& road = flow.roads[entry.second];
                const int a = choice.degree[road.u], b = choice.degree[road.v];
                if (std::min(a, b) == 0 && std::max(a, b) <= busiest) choice.add(road);
            }
        }
        const bool isBetter = choice.open < best.open || (choice.open == best.open && choice.scenery > best.scenery);
        if (choice.covers(1, 2 * flow.n) && (best.open == 0 || isBetter)) best = choice;
    }
    return printChoice(flow, best);
}
