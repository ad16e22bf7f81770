// Steps of three methods for a cheapest circulation. Each needs Network::closeLoop first.
#pragma once
#include "flow.hpp"

// Cancels one negative cycle; returns false if there is none.
inline bool cancelCycle(Network& network) {
    Paths paths(network);
    paths.distance.assign(network.nodes, 0);
    for (bool changed = true; changed;) {
        changed = false;
        for (int id = 0; id < static_cast<int>(network.arcs.size()); id++) {
            changed |= paths.relax(network, id);
        }
        std::vector<int> walk(network.nodes, -1);
        for (int start = 0; start < network.nodes; start++) {
            int node = start;
            while (walk[node] < 0 && paths.via[node] >= 0) {
                walk[node] = start;
                node = network.arcs[paths.via[node]].from;
            }
            if (walk[node] == start) {
                int first = node;
                do {
                    network.push(paths.via[node]);
                    node = network.arcs[paths.via[node]].from;
                } while (node != first);
                return true;
            }
        }
    }
    return false;
}

// One phase of cost scaling: afterwards no residual arc has a reduced cost below -epsilon.
inline void refine(Network& network, std::vector<long long>& price, long long epsilon) {
    std::vector<int> excess(network.nodes);
    std::deque<int> active;
    auto reduced = [&](const Arc& arc) {
        return arc.cost + price[arc.from] - price[arc.to];
    };
    auto send = [&](int id, int amount) {
        const Arc& arc = network.arcs[id];
        network.push(id, amount);
        excess[arc.from] -= amount;
        excess[arc.to] += amount;
        active.push_back(arc.to);
    };
    for (int id = 0; id < static_cast<int>(network.arcs.size()); id++) {
        if (network.arcs[id].room > 0 && reduced(network.arcs[id]) < 0) {
            send(id, network.arcs[id].room);
        }
    }
    for (; !active.empty(); active.pop_front()) {
        int node = active.front();
        while (excess[node] > 0) {
            long long least = UNREACHED;
            for (int id : network.out[node]) {
                const Arc& arc = network.arcs[id];
                if (arc.room > 0 && excess[node] > 0 && reduced(arc) < 0) {
                    send(id, std::min(arc.room, excess[node]));
                }
                if (arc.room > 0) {
                    least = std::min(least, reduced(arc));
                }
            }
            if (excess[node] > 0) {
                price[node] -= least + epsilon;
            }
        }
    }
}

// Network simplex on a strongly feasible tree that hangs from an artificial root.
struct Simplex {
    Network& network;
    int root;
    int realArcs;
    std::vector<int> up;
    std::vector<long long> price;
    std::vector<int> depth;

    explicit Simplex(Network& given) : network(given), root(given.nodes), realArcs(given.arcs.size()) {
        network.out.emplace_back();
        for (int node = 0; node < root; node++) {
            up.push_back(static_cast<int>(network.arcs.size()));
            network.add(node, root, 1000, 0);
        }
    }

    void label(int node) {
        if (depth[node] < 0) {
            const Arc& arc = network.arcs[up[node]];
            label(arc.to);
            depth[node] = depth[arc.to] + 1;
            price[node] = price[arc.to] - arc.cost;
        }
    }

    // The arc of least reduced cost, if that is below -tolerance; otherwise -1.
    int entering(double tolerance = 0) {
        price.assign(root + 1, 0);
        depth.assign(root + 1, -1);
        depth[root] = 0;
        for (int node = 0; node < root; node++) {
            label(node);
        }
        int choice = -1;
        double least = -tolerance;
        for (int id = 0; id < realArcs; id++) {
            const Arc& arc = network.arcs[id];
            if (arc.room > 0 && arc.cost + price[arc.from] - price[arc.to] < least) {
                least = arc.cost + price[arc.from] - price[arc.to];
                choice = id;
            }
        }
        return choice;
    }

    // Returns the amount of flow moved.
    int pivot(int enter) {
        std::deque<int> cycle{enter};
        int tail = network.arcs[enter].from;
        int head = network.arcs[enter].to;
        int position = 0;
        while (tail != head) {
            if (depth[tail] > depth[head]) {
                cycle.push_front(up[tail] ^ 1);
                tail = network.arcs[up[tail]].to;
                position++;
            } else {
                cycle.push_back(up[head]);
                head = network.arcs[up[head]].to;
            }
        }
        int leave = 0;
        for (int i = 0; i < static_cast<int>(cycle.size()); i++) {
            if (network.arcs[cycle[i]].room <= network.arcs[cycle[leave]].room) {
                leave = i;
            }
        }
        int amount = network.arcs[cycle[leave]].room;
        for (int id : cycle) {
            network.push(id, amount);
        }
        for (int i = leave + 1; i <= position; i++) {
            up[network.arcs[cycle[i]].from] = cycle[i];
        }
        for (int i = position; i < leave; i++) {
            up[network.arcs[cycle[i]].to] = cycle[i] ^ 1;
        }
        return amount;
    }
};
