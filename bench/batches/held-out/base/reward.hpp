// Minimum-cost flow in which each open road pays a penalty and each district's first road earns a bonus.
#pragma once
#include <vector>

#include "network.hpp"

constexpr Cost COVER_BONUS = 1000000000000;

inline Network roadNetwork(const City& city, Cost penalty = ROAD_PENALTY) {
    Network net(2 * city.n + 2);
    for (const Road& road : city.roads) {
        net.add(road.left, road.right, 1, penalty - road.scenery);
    }
    return net;
}

// Joins a left district to the source, or a right district to the sink.
inline void addTerminalArc(Network& net, const City& city, int district, int capacity, Cost cost) {
    if (district < city.n) {
        net.add(net.source, district, capacity, cost);
    } else {
        net.add(district, net.sink, capacity, cost);
    }
}

inline Network rewardNetwork(const City& city, Cost penalty = ROAD_PENALTY, Cost bonus = COVER_BONUS) {
    Network net = roadNetwork(city, penalty);
    for (int district = 0; district < 2 * city.n; district++) {
        addTerminalArc(net, city, district, 1, -bonus);
        addTerminalArc(net, city, district, city.k - 1, 0);
    }
    return net;
}

inline void augmentWhileProfitable(Network& net, PathFinder find = shortestPaths) {
    for (Paths paths = find(net); paths.distance[net.sink] < 0; paths = find(net)) {
        augment(net, paths);
    }
}

inline Answer solveRewardNetwork(const City& city, Network net, PathFinder find = shortestPaths) {
    augmentWhileProfitable(net, find);
    return coveredAnswer(city, net);
}

// The best choice among those that cover as many districts as the limit allows.
inline std::vector<Road> bestPartialCover(const City& city) {
    Network net = rewardNetwork(city);
    augmentWhileProfitable(net);
    return saturatedRoads(city, net);
}

inline Answer solveExactly(const City& city) {
    return solveRewardNetwork(city, rewardNetwork(city));
}
