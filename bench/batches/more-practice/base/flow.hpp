// Minimum-cost flow for the smallest, then most scenic, set of roads with every degree in 1..k.
// A smallest such set is a forest of stars, so it has no cycle and the most components.
#pragma once
#include "problem.hpp"

struct Arc {
    int from;
    int to;
    int capacity;
    Cost cost;
};

struct Rules {
    Cost penalty = 4'000'000;    // paid for each open road
    Cost bonus = 1'000'000'000;  // earned for the first road of a district
    std::vector<int> limit;      // most roads at each district

    explicit Rules(const City& city) : limit(2 * city.n, city.k) {}
};

// Road i is arc 2i, and arc a ^ 1 is the reverse of arc a.
struct Network {
    int source;
    int sink;
    int size;
    std::vector<Arc> arcs;
    std::vector<std::vector<int>> out;

    explicit Network(const City& city) : Network(city, Rules(city)) {}

    Network(const City& city, const Rules& rules) : source(2 * city.n), sink(source + 1), size(sink + 1), out(size) {
        for (const Road& road : city.roads) {
            add(road.left, road.right, 1, rules.penalty - road.scenery);
        }
        for (int district = 0; district < 2 * city.n; ++district) {
            int from = district < city.n ? source : district;
            int to = district < city.n ? district : sink;
            add(from, to, std::min(1, rules.limit[district]), -rules.bonus);
            add(from, to, std::max(0, rules.limit[district] - 1), 0);
        }
    }

    void add(int from, int to, int capacity, Cost cost) {
        out[from].push_back(arcs.size());
        arcs.push_back({from, to, capacity, cost});
        out[to].push_back(arcs.size());
        arcs.push_back({to, from, 0, -cost});
    }

    void push(int id) {
        --arcs[id].capacity;
        ++arcs[id ^ 1].capacity;
    }
};

struct Paths {
    std::vector<Cost> distance;
    std::vector<int> via;

    explicit Paths(const Network& network) : distance(network.size, INFINITE), via(network.size, -1) {
        distance[network.source] = 0;
    }

    bool relax(const Network& network, int id) {
        const Arc& arc = network.arcs[id];
        if (arc.capacity <= 0 || distance[arc.from] == INFINITE || distance[arc.from] + arc.cost >= distance[arc.to]) {
            return false;
        }
        distance[arc.to] = distance[arc.from] + arc.cost;
        via[arc.to] = id;
        return true;
    }
};

inline Paths shortestPaths(const Network& network) {
    Paths paths(network);
    std::vector<char> queued(network.size);
    std::vector<int> queue{network.source};
    for (std::size_t head = 0; head < queue.size(); ++head) {
        int node = queue[head];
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

// Sends one unit along the recorded path; false if no such path leads back to the source.
inline bool augment(Network& network, const Paths& paths) {
    std::vector<int> route;
    for (int node = network.sink; node != network.source; node = network.arcs[route.back()].from) {
        if (paths.via[node] < 0 || static_cast<int>(route.size()) > network.size) {
            return false;
        }
        route.push_back(paths.via[node]);
    }
    for (int id : route) {
        network.push(id);
    }
    return true;
}

inline void minimise(Network& network, const std::function<Paths(const Network&)>& search = shortestPaths) {
    while (true) {
        Paths paths = search(network);
        if (paths.distance[network.sink] >= 0 || !augment(network, paths)) {
            return;
        }
    }
}

inline City openRoads(const City& city, const Network& network) {
    City open{city.n, city.k, {}};
    for (int road = 0; road < city.m(); ++road) {
        if (network.arcs[2 * road].capacity == 0) {
            open.roads.push_back(city.roads[road]);
        }
    }
    return open;
}

inline Answer answerIfCovering(const City& open) {
    return minDegree(open) > 0 ? openAll(open) : FACELESS;
}

inline City bestRoads(const City& city, const Rules& rules) {
    Network network(city, rules);
    minimise(network);
    return openRoads(city, network);
}

inline City bestRoads(const City& city) {
    return bestRoads(city, Rules(city));
}

inline Answer solveByFlow(const City& city, const Rules& rules) {
    return answerIfCovering(bestRoads(city, rules));
}

inline Answer solveByFlow(const City& city) {
    return answerIfCovering(bestRoads(city));
}

inline Answer solveWithSearch(const City& city, const std::function<Paths(const Network&)>& search) {
    Network network(city);
    minimise(network, search);
    return answerIfCovering(openRoads(city, network));
}
