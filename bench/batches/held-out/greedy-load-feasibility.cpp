// Feasibility is decided greedily: districts in order of degree each take their least loaded neighbour.
#include <algorithm>
#include <numeric>
#include <vector>

#include "base/reward.hpp"

Answer solve(const City& city) {
    if (city.k == 1) {
        return solveExactly(city);
    }
    Lists adjacent = neighbours(city);
    std::vector<int> order(2 * city.n);
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](int a, int b) {
        return adjacent[a].size() < adjacent[b].size();
    });
    std::vector<int> load(2 * city.n);
    for (int district : order) {
        auto lightest = std::min_element(adjacent[district].begin(), adjacent[district].end(), [&](int a, int b) {
            return load[a] < load[b];
        });
        if (lightest == adjacent[district].end() || load[*lightest] == city.k) {
            return FACELESS;
        }
        load[*lightest]++;
    }
    return solveExactly(city);
}

int main() {
    return run(solve);
}
