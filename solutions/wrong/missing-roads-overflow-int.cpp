// For k = 1, adds up -10^9 for each missing road in 32 bits, and takes a negative sum for FACELESS.
#include "../base/flow.hpp"

struct Mistake : Flow {
    bool feasible() override {
        if (k > 1) return Flow::feasible();
        return static_cast<unsigned>(choice.scenery - 1000000000LL * (n - choice.open)) < 1U << 31;
    }
};

int main() { return Mistake().run(); }
