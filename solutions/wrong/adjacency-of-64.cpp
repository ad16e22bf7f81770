// Keeps at most 64 roads in the list of a district.
#include "../base/flow.hpp"

int main() {
    Flow flow;
    std::vector<int> listed(2 * flow.n + 1);
    flow.keepRoads([&](const Road& road) { return std::max(++listed[road.u], ++listed[road.v]) <= 64; });
    return flow.run();
}
