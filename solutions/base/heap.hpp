// Dijkstra's search without potentials, on either reduction. It is right, and exponential in the worst case.
#pragma once
#include <queue>
#include <utility>

template <class Reduction> struct Heap : Reduction {
    void findDistances() override {
        std::priority_queue<std::pair<long long, int>> heap;
        for (heap.push({0, this->source}); !heap.empty();) {
            const int from = heap.top().second;
            heap.pop();
            for (const int arc : this->arcsFrom[from]) {
                const int to = this->arcs[arc].to;
                if (this->relax(from, arc)) heap.push({-this->distance[to], to});
            }
        }
    }
};
