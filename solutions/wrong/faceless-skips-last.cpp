// Checks coverage up to district 2n - 1.
#include "../base/flow.hpp"

struct Mistake : Flow {
    bool feasible() override { return choice.covers(1, 2 * n - 1); }
};

int main() { return Mistake().run(); }
