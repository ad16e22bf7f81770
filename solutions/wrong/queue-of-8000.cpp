// Keeps SPFA's queue in an array of 8000 that does not wrap around.
#include "../base/flow.hpp"

struct Mistake : Flow {
    std::vector<int> slots = std::vector<int>(8000);
    int pushes = 0;
    bool mayQueue(int node) override { return slots.at(pushes++) = node, true; }
    bool sendMore() override { return pushes = 0, Flow::sendMore(); }
};

int main() { return Mistake().run(); }
