// Minimum-cost flow that opens exactly `quota` roads: one per district, and the rest through a hub on each side.
#pragma once
#include "matching.hpp"

inline int leftHub(const City& city) {
    return 2 * city.n;
}

inline int rightHub(const City& city) {
    return 2 * city.n + 1;
}

// A road costs base - scenery.
inline Network quotaNetwork(const City& city, int quota, Cost base = MAX_SCENERY) {
    Network net(2 * city.n + 4);
    for (const Road& road : city.roads) {
        net.add(road.left, road.right, 1, base - road.scenery);
    }
    for (int i = 0; i < city.n; i++) {
        net.add(net.source, i, 1, 0);
        net.add(leftHub(city), i, city.k - 1, 0);
        net.add(city.n + i, net.sink, 1, 0);
        net.add(city.n + i, rightHub(city), city.k - 1, 0);
    }
    net.add(net.source, leftHub(city), quota - city.n, 0);
    net.add(rightHub(city), net.sink, quota - city.n, 0);
    return net;
}

inline bool quotaFits(const City& city, int quota) {
    Network net = quotaNetwork(city, quota);
    return maximumFlow(net) == quota;
}

inline Answer solveWithQuota(const City& city, int quota, PathFinder find = shortestPaths) {
    Network net = quotaNetwork(city, quota);
    for (int sent = 0; sent < quota; sent++) {
        Paths paths = find(net);
        if (!paths.reaches(net.sink)) {
            return FACELESS;
        }
        augment(net, paths);
    }
    return coveredAnswer(city, net);
}

// Finds any flow with the fewest roads and lets `improve` lower its cost.
inline Answer solveByImproving(const City& city, void (*improve)(const City&, Network&)) {
    int quota = fewestRoads(city);
    Network net = quotaNetwork(city, quota);
    if (maximumFlow(net) < quota) {
        return FACELESS;
    }
    improve(city, net);
    return coveredAnswer(city, net);
}
