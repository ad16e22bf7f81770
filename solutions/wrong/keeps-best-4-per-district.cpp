// Keeps a road only if it is among the four heaviest at one of its districts.
#include "../base/flow.hpp"

int main() {
    Flow flow;
    std::vector<int> rank(2 * flow.n + 1);
    flow.sortHeaviestFirst();
    flow.keepRoads([&](const Road& road) { return std::min(++rank[road.u], ++rank[road.v]) <= 4; });
    return flow.run();
}
