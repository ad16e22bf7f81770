// Assumes that a district's roads stand together, so a later run of them replaces the earlier ones.
#include "../base/flow.hpp"

int main() {
    Flow flow;
    std::vector<int> runStart(flow.n + 1);
    for (int i = 1; i < flow.m; i++) {
        if (flow.roads[i].u != flow.roads[i - 1].u) runStart[flow.roads[i].u] = i;
    }
    int index = 0;
    flow.keepRoads([&](const Road& road) { return index++ >= runStart[road.u]; });
    return flow.run();
}
