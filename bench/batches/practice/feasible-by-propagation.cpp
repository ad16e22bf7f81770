// A city is called feasible when forcing districts with one usable road never reaches a contradiction.
#include "base/matching.hpp"

Answer solve(const City& city) {
    std::vector<Roads> at = roadsByDistrict(city);
    std::vector<int> load(2 * city.n);
    std::vector<char> placed(2 * city.n);
    for (bool changed = true; changed;) {
        changed = false;
        for (int district = 0; district < 2 * city.n; district++) {
            if (placed[district]) {
                continue;
            }
            std::vector<int> hosts;
            for (const Road& road : at[district]) {
                if (load[road.other(district)] < city.k) {
                    hosts.push_back(road.other(district));
                }
            }
            if (hosts.empty()) {
                return FACELESS;
            }
            if (hosts.size() == 1) {
                load[hosts[0]]++;
                placed[district] = true;
                changed = true;
            }
        }
    }
    return solveAssumingFeasible(city);
}

int main() {
    return run(solve);
}
