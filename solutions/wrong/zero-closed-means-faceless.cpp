// Believes that some road must close.
#include "../base/flow.hpp"

struct Mistake : Flow {
    bool feasible() override { return Flow::feasible() && choice.open < m; }
};

int main() { return Mistake().run(); }
