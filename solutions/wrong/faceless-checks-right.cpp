// Checks only that the right districts are covered.
#include "../base/flow.hpp"

struct Mistake : Flow {
    bool feasible() override { return choice.covers(n + 1, 2 * n); }
};

int main() { return Mistake().run(); }
