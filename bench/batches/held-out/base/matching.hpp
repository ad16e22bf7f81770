// Unweighted bipartite matching.
#pragma once
#include <vector>

#include "network.hpp"

inline Network matchingNetwork(const City& city) {
    Network net(2 * city.n + 2);
    for (const Road& road : city.roads) {
        net.add(road.left, road.right, 1, 0);
    }
    for (int i = 0; i < city.n; i++) {
        net.add(net.source, i, 1, 0);
        net.add(city.n + i, net.sink, 1, 0);
    }
    return net;
}

inline std::vector<Road> maximumMatching(const City& city) {
    Network net = matchingNetwork(city);
    maximumFlow(net);
    return saturatedRoads(city, net);
}

inline int matchingSize(const City& city) {
    return static_cast<int>(maximumMatching(city).size());
}

// The number of open roads in any optimal choice, provided that a choice exists.
inline int fewestRoads(const City& city) {
    return 2 * city.n - matchingSize(city);
}
