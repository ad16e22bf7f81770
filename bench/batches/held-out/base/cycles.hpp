// Negative-cycle cancelling with Bellman-Ford.
#pragma once
#include <vector>

#include "network.hpp"

// The arcs of a cycle among the predecessor links, or nothing.
inline std::vector<int> predecessorCycle(const Network& net, const Paths& paths) {
    std::vector<int> walk(net.size(), -1);
    for (int start = 0; start < net.size(); start++) {
        int node = start;
        while (walk[node] < 0 && paths.via[node] >= 0) {
            walk[node] = start;
            node = net.arcs[paths.via[node]].from;
        }
        if (walk[node] == start) {
            std::vector<int> cycle{paths.via[node]};
            while (net.arcs[cycle.back()].from != node) {
                cycle.push_back(paths.via[net.arcs[cycle.back()].from]);
            }
            return cycle;
        }
    }
    return {};
}

// A negative cycle reachable from a node with a finite starting distance, or nothing.
inline std::vector<int> negativeCycleFrom(const Network& net, const std::vector<Cost>& start) {
    Paths paths(net);
    paths.distance = start;
    std::vector<int> cycle;
    bool changed = true;
    while (changed && cycle.empty()) {
        changed = false;
        for (int id = 0; id < net.arcCount(); id++) {
            changed |= paths.relax(net, id);
        }
        cycle = predecessorCycle(net, paths);
    }
    return cycle;
}

// Returns whether there was a cycle to cancel.
inline bool cancel(Network& net, const std::vector<int>& cycle) {
    for (int id : cycle) {
        net.push(id);
    }
    return !cycle.empty();
}
