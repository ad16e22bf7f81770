// Runs Dijkstra without potentials, and queues a node again whenever a negative arc improves it.
#include <queue>

#include "../base/flow.hpp"

struct Mistake : Flow {
    void findDistances() override {
        std::priority_queue<std::pair<long long, int>> heap;
        for (heap.push({0, source}); !heap.empty();) {
            const int from = heap.top().second;
            heap.pop();
            for (const int arc : arcsFrom[from]) {
                if (relax(from, arc)) heap.push({-distance[arcs[arc].to], arcs[arc].to});
            }
        }
    }
};

int main() { return Mistake().run(); }
