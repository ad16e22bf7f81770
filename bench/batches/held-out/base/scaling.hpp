// One refinement of cost-scaling push-relabel: makes a feasible flow epsilon-optimal.
#pragma once
#include <algorithm>
#include <queue>
#include <vector>

#include "network.hpp"

inline void refine(Network& net, std::vector<Cost>& price, Cost epsilon) {
    std::vector<int> excess(net.size());
    auto admissible = [&](const Arc& arc) {
        return arc.capacity > 0 && arc.cost + price[arc.from] - price[arc.to] < 0;
    };
    auto send = [&](int id, int amount) {
        excess[net.arcs[id].from] -= amount;
        excess[net.arcs[id].to] += amount;
        net.push(id, amount);
    };
    for (int id = 0; id < net.arcCount(); id++) {
        if (admissible(net.arcs[id])) {
            send(id, net.arcs[id].capacity);
        }
    }
    std::queue<int> active;
    for (int node = 0; node < net.size(); node++) {
        active.push(node);
    }
    while (!active.empty()) {
        int node = active.front();
        active.pop();
        while (excess[node] > 0) {
            Cost highest = -INFINITE;
            for (int id : net.out[node]) {
                const Arc& arc = net.arcs[id];
                if (excess[node] > 0 && admissible(arc)) {
                    send(id, std::min(excess[node], arc.capacity));
                    active.push(arc.to);
                }
                if (arc.capacity > 0) {
                    highest = std::max(highest, price[arc.to] - arc.cost);
                }
            }
            if (excess[node] > 0) {
                price[node] = highest - epsilon;
            }
        }
    }
}
