// Runs Bellman-Ford for n + 2 rounds, though the network has 2n + 2 nodes.
#include "../base/flow.hpp"

struct Mistake : Flow {
    void findDistances() override {
        bool changed = true;
        for (int round = 0; round < n + 2 && changed; round++) {
            changed = false;
            for (size_t arc = 0; arc < arcs.size(); arc++) {
                if (distance[tailOf(arc)] < UNREACHED && relax(tailOf(arc), arc)) changed = true;
            }
        }
    }
};

int main() { return Mistake().run(); }
