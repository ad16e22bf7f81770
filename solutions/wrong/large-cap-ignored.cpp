// Assumes that a cap above n / 2 never binds.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int capOf(int) override { return 2 * k > n ? n : k; }
};

int main() { return Mistake().run(); }
