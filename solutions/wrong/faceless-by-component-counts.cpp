// Decides FACELESS by comparing the two sides of each connected component.
#include "../base/flow.hpp"

struct Mistake : Flow {
    bool feasible() override {
        std::vector<int> component(2 * n + 1), left(2 * n + 1), right(2 * n + 1);
        for (int district = 1; district <= 2 * n; district++) component[district] = district;
        for (const Road& road : roads) std::replace(component.begin(), component.end(), +component[road.u], +component[road.v]);
        for (int district = 1; district <= 2 * n; district++) (district <= n ? left : right)[component[district]]++;
        for (int id = 1; id <= 2 * n; id++) {
            if (left[id] > k * right[id] || right[id] > k * left[id]) return false;
        }
        return true;
    }
};

int main() { return Mistake().run(); }
