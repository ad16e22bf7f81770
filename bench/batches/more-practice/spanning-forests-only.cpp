// Since the answer is a forest, only the roads of four successive maximum spanning forests are kept.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    std::vector<std::vector<int>> forests(4, std::vector<int>(2 * city.n));
    for (auto& label : forests) {
        std::iota(label.begin(), label.end(), 0);
    }
    City kept{city.n, city.k, {}};
    for (const Road& road : bestRoadsFirst(city).roads) {
        for (auto& label : forests) {
            int from = label[road.left];
            int to = label[road.right];
            if (from != to) {
                std::replace(label.begin(), label.end(), from, to);
                kept.roads.push_back(road);
                break;
            }
        }
    }
    return solveByFlow(kept);
}
