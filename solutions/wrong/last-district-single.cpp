// Stops the loop that adds further roads one short of district 2n.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int capOf(int district) override { return district == 2 * n ? 1 : k; }
};

int main() { return Mistake().run(); }
