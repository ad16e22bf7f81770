// Fixes the heaviest maximum matching, and only then attaches the other districts as well as it can.
#include "../base/flow.hpp"

struct Mistake : Flow {
    bool matching = true;
    bool sendMore() override {
        if (matching && augment(-bonus())) return true;
        for (size_t arc = 1; matching && arc < 2 * roads.size(); arc += 2) {
            if (arcs[arc].room > 0) arcs[arc].cost = bonus();
        }
        matching = false;
        return augment(0);
    }
};

int main() { return Mistake().run(); }
