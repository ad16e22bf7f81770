// Runs Dijkstra on a residual network that has negative arcs.
#include "../base/flow.hpp"

struct Mistake : Flow {
    void findDistances() override {
        std::vector<char> settled(sink + 1);
        for (int nearest = source; nearest >= 0;) {
            settled[nearest] = true;
            for (const int arc : arcsFrom[nearest]) {
                if (!settled[arcs[arc].to] || arcs[arc].to == sink) relax(nearest, arc);
            }
            nearest = -1;
            for (int node = 1; node < sink; node++) {
                if (!settled[node] && distance[node] < (nearest < 0 ? UNREACHED : distance[nearest])) nearest = node;
            }
        }
    }
};

int main() { return Mistake().run(); }
