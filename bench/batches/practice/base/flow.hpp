// The general method: a cheapest flow that covers the most districts, then opens the fewest roads.
#pragma once
#include "city.hpp"

constexpr long long ROAD_PRICE = 2000000;
constexpr long long COVER_REWARD = 1000000000;
constexpr long long UNREACHED = 1LL << 60;

struct Arc {
    int from;
    int to;
    int room;
    long long cost;
};

// Road i is arc 2i, and arc a ^ 1 is the reverse of arc a.
struct Network {
    int nodes;
    int source;
    int sink;
    std::vector<Arc> arcs;
    std::vector<std::vector<int>> out;

    Network(const City& city, const std::vector<int>& limit, long long price = ROAD_PRICE)
        : nodes(2 * city.n + 2), source(nodes - 2), sink(nodes - 1), out(nodes) {
        for (const Road& road : city.roads) {
            add(road.left, road.right, 1, price - road.scenery);
        }
        for (int district = 0; district < 2 * city.n; district++) {
            int from = district < city.n ? source : district;
            int to = district < city.n ? district : sink;
            add(from, to, 1, -COVER_REWARD);
            add(from, to, limit[district] - 1, 0);
        }
    }

    explicit Network(const City& city) : Network(city, std::vector<int>(2 * city.n, city.k)) {}

    void add(int from, int to, int room, long long cost) {
        out[from].push_back(static_cast<int>(arcs.size()));
        arcs.push_back({from, to, room, cost});
        out[to].push_back(static_cast<int>(arcs.size()));
        arcs.push_back({to, from, 0, -cost});
    }

    void closeLoop() {
        add(sink, source, nodes, 0);
    }

    void push(int arc, int amount = 1) {
        arcs[arc].room -= amount;
        arcs[arc ^ 1].room += amount;
    }

    Roads openRoads(const City& city) const {
        Roads open;
        for (int i = 0; i < city.m(); i++) {
            if (arcs[2 * i].room == 0) {
                open.push_back(city.roads[i]);
            }
        }
        return open;
    }
};

struct Paths {
    std::vector<long long> distance;
    std::vector<int> via;

    explicit Paths(const Network& network) : distance(network.nodes, UNREACHED), via(network.nodes, -1) {
        distance[network.source] = 0;
    }

    bool relax(const Network& network, int id) {
        const Arc& arc = network.arcs[id];
        if (arc.room == 0 || distance[arc.from] == UNREACHED || distance[arc.from] + arc.cost >= distance[arc.to]) {
            return false;
        }
        distance[arc.to] = distance[arc.from] + arc.cost;
        via[arc.to] = id;
        return true;
    }
};

inline Paths shortestPaths(const Network& network) {
    Paths paths(network);
    std::vector<char> queued(network.nodes);
    std::deque<int> queue{network.source};
    while (!queue.empty()) {
        int node = queue.front();
        queue.pop_front();
        queued[node] = false;
        for (int id : network.out[node]) {
            int next = network.arcs[id].to;
            if (paths.relax(network, id) && !queued[next]) {
                queued[next] = true;
                queue.push_back(next);
            }
        }
    }
    return paths;
}

// Sends one unit along the path to the sink, if there is one and it lowers the cost.
inline bool augment(Network& network, const Paths& paths) {
    if (paths.distance[network.sink] >= 0) {
        return false;
    }
    std::vector<int> path;
    for (int node = network.sink; node != network.source; node = network.arcs[path.back()].from) {
        if (static_cast<int>(path.size()) > network.nodes) {
            return false;
        }
        path.push_back(paths.via[node]);
    }
    for (int id : path) {
        network.push(id);
    }
    return true;
}

inline Roads bestRoads(const City& city, const std::vector<int>& limit, long long price = ROAD_PRICE) {
    Network network(city, limit, price);
    while (augment(network, shortestPaths(network))) {
    }
    return network.openRoads(city);
}

inline Roads bestRoads(const City& city) {
    return bestRoads(city, std::vector<int>(2 * city.n, city.k));
}

inline Answer solveByFlow(const City& city) {
    return answerIfCovered(city, bestRoads(city));
}

inline Answer solveWithLimit(const City& city, int limit) {
    return solveByFlow({city.n, limit, city.roads});
}

inline Answer solveWithRoads(const City& city, const Roads& kept) {
    return answerIfCovered(city, bestRoads({city.n, city.k, kept}));
}
