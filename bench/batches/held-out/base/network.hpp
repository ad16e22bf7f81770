// Residual networks. Arc id ^ 1 is the reverse of arc id, and road i is always arc 2i.
#pragma once
#include <queue>
#include <vector>

#include "city.hpp"

struct Arc {
    int from;
    int to;
    int capacity;
    Cost cost;
};

struct Network {
    std::vector<Arc> arcs;
    Lists out;
    int source;
    int sink;

    // The last two nodes are the source and the sink.
    explicit Network(int nodes) : out(nodes), source(nodes - 2), sink(nodes - 1) {}

    int size() const {
        return static_cast<int>(out.size());
    }

    int arcCount() const {
        return static_cast<int>(arcs.size());
    }

    void add(int from, int to, int capacity, Cost cost) {
        out[from].push_back(arcCount());
        arcs.push_back({from, to, capacity, cost});
        out[to].push_back(arcCount());
        arcs.push_back({to, from, 0, -cost});
    }

    void push(int id, int amount = 1) {
        arcs[id].capacity -= amount;
        arcs[id ^ 1].capacity += amount;
    }
};

struct Paths {
    std::vector<Cost> distance;
    std::vector<int> via;

    explicit Paths(const Network& net) : distance(net.size(), INFINITE), via(net.size(), -1) {
        distance[net.source] = 0;
    }

    bool reaches(int node) const {
        return distance[node] != INFINITE;
    }

    bool relax(const Network& net, int id) {
        const Arc& arc = net.arcs[id];
        if (arc.capacity <= 0 || !reaches(arc.from) || distance[arc.from] + arc.cost >= distance[arc.to]) {
            return false;
        }
        distance[arc.to] = distance[arc.from] + arc.cost;
        via[arc.to] = id;
        return true;
    }
};

using PathFinder = Paths (*)(const Network&);

inline Paths shortestPaths(const Network& net) {
    Paths paths(net);
    std::vector<char> queued(net.size());
    std::queue<int> queue;
    queue.push(net.source);
    while (!queue.empty()) {
        int node = queue.front();
        queue.pop();
        queued[node] = false;
        for (int id : net.out[node]) {
            int next = net.arcs[id].to;
            if (paths.relax(net, id) && !queued[next]) {
                queued[next] = true;
                queue.push(next);
            }
        }
    }
    return paths;
}

// Sends one unit along the recorded path to the sink.
inline void augment(Network& net, const Paths& paths) {
    for (int node = net.sink; node != net.source; node = net.arcs[paths.via[node]].from) {
        net.push(paths.via[node]);
    }
}

// Breadth-first levels from the source, -1 where unreachable.
inline std::vector<int> levels(const Network& net) {
    std::vector<int> level(net.size(), -1);
    std::vector<int> order{net.source};
    level[net.source] = 0;
    for (std::size_t head = 0; head < order.size(); head++) {
        for (int id : net.out[order[head]]) {
            const Arc& arc = net.arcs[id];
            if (arc.capacity > 0 && level[arc.to] < 0) {
                level[arc.to] = level[arc.from] + 1;
                order.push_back(arc.to);
            }
        }
    }
    return level;
}

inline bool sendAlongLevels(Network& net, std::vector<int>& level, int node) {
    if (node == net.sink) {
        return true;
    }
    for (int id : net.out[node]) {
        const Arc& arc = net.arcs[id];
        if (arc.capacity > 0 && level[arc.to] == level[node] + 1 && sendAlongLevels(net, level, arc.to)) {
            net.push(id);
            return true;
        }
    }
    level[node] = -1;
    return false;
}

// One phase of Dinic's algorithm.
inline int blockingFlow(Network& net) {
    std::vector<int> level = levels(net);
    int flow = 0;
    while (sendAlongLevels(net, level, net.source)) {
        flow++;
    }
    return flow;
}

inline int maximumFlow(Network& net) {
    int flow = 0;
    while (int sent = blockingFlow(net)) {
        flow += sent;
    }
    return flow;
}

inline std::vector<Road> saturatedRoads(const City& city, const Network& net) {
    std::vector<Road> open;
    for (int id = 0; id < city.m(); id++) {
        if (net.arcs[2 * id].capacity == 0) {
            open.push_back(city.roads[id]);
        }
    }
    return open;
}

// The answer given by the saturated roads, or FACELESS if they miss a district.
inline Answer coveredAnswer(const City& city, const Network& net) {
    std::vector<Road> open = saturatedRoads(city, net);
    return minDegree(city.n, open) == 0 ? FACELESS : answerFor(city, open);
}
