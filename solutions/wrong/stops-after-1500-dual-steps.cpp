// A primal-dual flow that gives up after 1,500 changes of its labels.
#include "../base/flow.hpp"

struct Mistake : Flow {
    std::vector<long long> label;
    std::vector<char> seen;
    int steps = 0;

    long long slackOf(int arc) const { return label[tailOf(arc)] + arcs[arc].cost - label[arcs[arc].to]; }

    bool push(int node) {
        seen[node] = true;
        if (node == sink) return true;
        for (const int arc : arcsFrom[node]) {
            if (arcs[arc].room == 0 || seen[arcs[arc].to] || slackOf(arc) != 0 || !push(arcs[arc].to)) continue;
            arcs[arc].room--;
            arcs[arc ^ 1].room++;
            return true;
        }
        return false;
    }

    bool sendMore() override {
        if (label.empty()) {
            label.assign(sink + 1, -bonus());
            label[source] = 0;
            label[sink] *= 2;
        }
        seen.assign(sink + 1, false);
        if (push(source)) return true;
        long long step = UNREACHED;
        for (size_t arc = 0; arc < arcs.size(); arc++) {
            if (arcs[arc].room > 0 && seen[tailOf(arc)] && !seen[arcs[arc].to]) step = std::min(step, slackOf(arc));
        }
        for (int node = 0; node <= sink; node++) label[node] += seen[node] ? 0 : step;
        return label[sink] < 0 && ++steps < 1500;
    }
};

int main() { return Mistake().run(); }
