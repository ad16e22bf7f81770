// Assumes that a cap above n / 2 can bind on one side only, and drops it on the left.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int capOf(int district) override { return district <= n && 2 * k > n ? n : k; }
};

int main() { return Mistake().run(); }
