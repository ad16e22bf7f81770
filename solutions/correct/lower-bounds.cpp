// The textbook reduction of lower bounds to a super source and sink, with Dijkstra on reduced costs.
#include "../base/bounds.hpp"

struct Dijkstra : Bounds {
    std::vector<long long> potential = std::vector<long long>(sink + 1);

    void findDistances() override {
        const int nodes = arcsFrom.size();
        std::vector<char> settled(nodes);
        for (;;) {
            int nearest = -1;
            for (int node = 0; node < nodes; node++) {
                if (settled[node] || distance[node] == UNREACHED) continue;
                if (nearest < 0 || distance[node] - potential[node] < distance[nearest] - potential[nearest]) nearest = node;
            }
            if (nearest < 0) break;
            settled[nearest] = true;
            for (const int arc : arcsFrom[nearest]) relax(nearest, arc);
        }
        potential = distance;
    }
};

int main() { return Dijkstra().run(); }
