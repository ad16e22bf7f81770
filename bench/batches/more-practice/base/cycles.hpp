// Improving a smallest cover by cancelling negative cycles.
#pragma once
#include "flow.hpp"

// The network of the city, carrying a smallest cover chosen without regard to scenery.
inline Network anySmallestCover(const City& city) {
    City plain = city;
    for (Road& road : plain.roads) {
        road.scenery = 0;
    }
    Network solved(plain);
    minimise(solved);
    Network network(city);
    for (std::size_t id = 0; id < network.arcs.size(); ++id) {
        network.arcs[id].capacity = solved.arcs[id].capacity;
    }
    return network;
}

// The arcs of the cycle that the parent arcs lead to from a node, or nothing.
inline std::vector<int> cycleBehind(const Network& network, const Paths& paths, int node) {
    std::vector<char> seen(network.size);
    while (!seen[node]) {
        seen[node] = true;
        if (paths.via[node] < 0) {
            return {};
        }
        node = network.arcs[paths.via[node]].from;
    }
    std::vector<int> cycle{paths.via[node]};
    while (network.arcs[cycle.back()].from != node) {
        cycle.push_back(paths.via[network.arcs[cycle.back()].from]);
    }
    return cycle;
}

inline std::vector<int> negativeCycle(const Network& network, Paths paths) {
    while (true) {
        int changed = -1;
        for (std::size_t id = 0; id < network.arcs.size(); ++id) {
            if (paths.relax(network, id)) {
                changed = network.arcs[id].to;
            }
        }
        if (changed < 0) {
            return {};
        }
        std::vector<int> cycle = cycleBehind(network, paths, changed);
        if (!cycle.empty()) {
            return cycle;
        }
    }
}

inline std::vector<int> negativeCycle(const Network& network) {
    Paths everywhere(network);
    everywhere.distance.assign(network.size, 0);
    return negativeCycle(network, everywhere);
}

// Sends one unit round the cycle; false if it is empty.
inline bool cancel(Network& network, const std::vector<int>& cycle) {
    for (int id : cycle) {
        network.push(id);
    }
    return !cycle.empty();
}
