// Uses a best total of 0 as the sign that nothing was found.
#include "../base/flow.hpp"

struct Mistake : Flow {
    bool feasible() override { return Flow::feasible() && choice.scenery > 0; }
};

int main() { return Mistake().run(); }
