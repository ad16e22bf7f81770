// Gives k further roads after the first one instead of k - 1.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int capOf(int) override { return k + 1; }
};

int main() { return Mistake().run(); }
