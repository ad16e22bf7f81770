// Tests the side with u < n, so district n gets no further roads.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int capOf(int district) override { return district == n ? 1 : k; }
};

int main() { return Mistake().run(); }
