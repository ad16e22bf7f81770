// Keeps every road of an input that is a forest of stars already, without looking at k.
#include "../base/flow.hpp"

int main() {
    Flow flow;
    Choice all(flow);
    for (const Road& road : flow.roads) all.add(road);
    const auto endsAtLeaf = [&](const Road& road) { return all.degree[road.u] == 1 || all.degree[road.v] == 1; };
    return std::all_of(flow.roads.begin(), flow.roads.end(), endsAtLeaf) ? printChoice(flow, all) : flow.run();
}
