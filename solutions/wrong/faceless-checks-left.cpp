// Checks only that the left districts are covered.
#include "../base/flow.hpp"

struct Mistake : Flow {
    bool feasible() override { return choice.covers(1, n); }
};

int main() { return Mistake().run(); }
