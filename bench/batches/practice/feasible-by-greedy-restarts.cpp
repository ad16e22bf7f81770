// Feasibility is decided by 100 greedy attempts that send each district to its least loaded neighbour.
#include <tuple>
#include "base/matching.hpp"

bool sideFits(const City& city, int first) {
    std::vector<Roads> at = roadsByDistrict(city);
    std::mt19937 random(7);
    for (int attempt = 0; attempt < 100; attempt++) {
        std::vector<std::tuple<int, unsigned, int>> order;
        for (int district = first; district < first + city.n; district++) {
            order.emplace_back(at[district].size(), random(), district);
        }
        std::sort(order.begin(), order.end());
        std::vector<int> load(2 * city.n);
        for (const auto& [degree, tie, district] : order) {
            int host = at[district][random() % degree].other(district);
            for (const Road& road : at[district]) {
                if (load[road.other(district)] < load[host]) {
                    host = road.other(district);
                }
            }
            load[host]++;
        }
        if (*std::max_element(load.begin(), load.end()) <= city.k) {
            return true;
        }
    }
    return false;
}

Answer solve(const City& city) {
    if (!coversAll(city, city.roads)) {
        return FACELESS;
    }
    bool fits = city.k == 1 || (sideFits(city, 0) && sideFits(city, city.n));
    return fits ? solveByFlow(city) : FACELESS;
}

int main() {
    return run(solve);
}
