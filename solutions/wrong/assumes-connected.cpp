// Builds the network by a search from district 1.
#include "../base/flow.hpp"

int main() {
    Flow flow;
    std::vector<char> reached(2 * flow.n + 1);
    reached[1] = true;
    for (int round = 0; round < 2 * flow.n; round++) {
        for (const Road& road : flow.roads) reached[road.u] = reached[road.v] = reached[road.u] || reached[road.v];
    }
    flow.keepRoads([&](const Road& road) { return reached[road.u]; });
    return flow.run();
}
