// Where no degree is above 2, closes the lightest road of each cycle and solves the paths that are left.
#include "../base/flow.hpp"

int main() {
    Flow flow;
    const std::vector<int> degree = flow.degrees();
    if (*std::max_element(degree.begin(), degree.end()) > 2) return flow.run();
    std::vector<Road> paths;
    flow.sortHeaviestFirst();
    flow.findCycles([&](const Road& road, bool closesCycle) {
        if (!closesCycle) paths.push_back(road);
    });
    flow.roads = paths;
    return flow.run();
}
