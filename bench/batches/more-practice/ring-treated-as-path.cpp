// With at most two roads per district, each ring is cut at its least scenic road and solved as a path.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (maxDegree(city) > 2) {
        return solveByFlow(city);
    }
    std::vector<int> label(2 * city.n);
    std::iota(label.begin(), label.end(), 0);
    City paths{city.n, city.k, {}};
    for (const Road& road : bestRoadsFirst(city).roads) {
        int from = label[road.left];
        int to = label[road.right];
        if (from != to) {
            std::replace(label.begin(), label.end(), from, to);
            paths.roads.push_back(road);
        }
    }
    return solveByFlow(paths);
}
