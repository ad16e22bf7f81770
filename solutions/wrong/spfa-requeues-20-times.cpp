// Stops queueing a node after 20 times, to guard against negative cycles.
#include "../base/flow.hpp"

struct Mistake : Flow {
    std::vector<int> times;
    bool mayQueue(int node) override { return ++times[node] <= 20; }
    bool sendMore() override { return times.assign(2 * n + 2, 0), Flow::sendMore(); }
};

int main() { return Mistake().run(); }
