// Assumes a perfect matching where over half of all roads exist and no degree is below 2.
#include "../base/flow.hpp"

struct Mistake : Flow {
    const std::vector<int> degree = degrees();
    const bool isDense = 2 * m > n * n && *std::min_element(degree.begin() + 1, degree.end()) >= 2;
    int capOf(int) override { return isDense ? 1 : k; }
    bool feasible() override { return isDense || Flow::feasible(); }
};

int main() { return Mistake().run(); }
