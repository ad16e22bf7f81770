// Scales costs by the number of nodes, as it should, but ends before epsilon has come down to 1.
#include "../base/flow.hpp"

struct Mistake : Flow {
    std::vector<long long> potential = std::vector<long long>(sink + 1), excess = potential;

    long long reduced(int arc) { return arcs[arc].cost * (sink + 2) + potential[tailOf(arc)] - potential[arcs[arc].to]; }
    void push(int arc, int units) {
        arcs[arc].room -= units, arcs[arc ^ 1].room += units;
        excess[tailOf(arc)] -= units, excess[arcs[arc].to] += units;
    }
    void discharge(int node, long long epsilon) {
        long long least = UNREACHED;
        for (const int arc : arcsFrom[node]) {
            if (reduced(arc) < 0) push(arc, std::min<long long>(excess[node], arcs[arc].room));
            if (arcs[arc].room > 0) least = std::min(least, reduced(arc));
        }
        if (excess[node] > 0) potential[node] -= least + epsilon;
    }
    bool sendMore() override {
        addArc(sink, source, 2 * n, 0);
        for (long long epsilon = bonus() * (sink + 2); epsilon > sink / 2; epsilon /= 2) {
            for (size_t arc = 0; arc < arcs.size(); arc++) {
                if (reduced(arc) < 0) push(arc, arcs[arc].room);
            }
            for (int node = 0, idle = 0; idle <= sink; node = (node + 1) % (sink + 1), idle++) {
                for (; excess[node] > 0; idle = 0) discharge(node, epsilon);
            }
        }
        return false;
    }
};

int main() { return Mistake().run(); }
