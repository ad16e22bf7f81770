// Checks coverage from district 2.
#include "../base/flow.hpp"

struct Mistake : Flow {
    bool feasible() override { return choice.covers(2, 2 * n); }
};

int main() { return Mistake().run(); }
