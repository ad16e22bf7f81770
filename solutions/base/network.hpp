// A residual network with a plain SPFA. Arc a ^ 1 is the reverse of arc a.
#pragma once
#include <cstddef>
#include <vector>

struct Network {
    static constexpr long long UNREACHED = 1LL << 60;
    struct Arc {
        int to, room;
        long long cost;
    };
    std::vector<Arc> arcs;
    std::vector<std::vector<int>> arcsFrom;
    std::vector<long long> distance;
    std::vector<int> arcInto;
    int source, sink;

    explicit Network(int nodes) : arcsFrom(nodes), arcInto(nodes), source(0), sink(nodes - 1) {}

    void addArc(int from, int to, int room, long long cost) {
        arcsFrom[from].push_back(arcs.size());
        arcs.push_back({to, room, cost});
        arcsFrom[to].push_back(arcs.size());
        arcs.push_back({from, 0, -cost});
    }

    int tailOf(int arc) const { return arcs[arc ^ 1].to; }
    int flowOn(int arc) const { return arcs[arc ^ 1].room; }

    bool relax(int from, int arc) {
        const Arc& step = arcs[arc];
        if (step.room == 0 || distance[from] + step.cost >= distance[step.to]) return false;
        distance[step.to] = distance[from] + step.cost;
        arcInto[step.to] = arc;
        return true;
    }

    virtual bool mayQueue(int /* node */) { return true; }

    virtual void findDistances() {
        std::vector<char> queued(arcsFrom.size());
        std::vector<int> queue(1, source);
        for (std::size_t head = 0; head < queue.size(); head++) {
            const int from = queue[head];
            queued[from] = false;
            for (const int arc : arcsFrom[from]) {
                const int to = arcs[arc].to;
                if (!relax(from, arc) || queued[to] || !mayQueue(to)) continue;
                queued[to] = true;
                queue.push_back(to);
            }
        }
    }

    // Sends a unit along a cheapest path, if that costs less than `bound`.
    bool augment(long long bound) {
        distance.assign(arcsFrom.size(), +UNREACHED);
        distance[source] = 0;
        findDistances();
        if (distance[sink] >= bound) return false;
        // A search that stopped early can leave a loop, so the walk back is bounded.
        int steps = arcsFrom.size();
        for (int node = sink; node != source; node = tailOf(arcInto[node])) {
            if (steps-- == 0) return false;
            arcs[arcInto[node]].room--;
            arcs[arcInto[node] ^ 1].room++;
        }
        return true;
    }
};
