// Keeps costs near 10^8 in a float, which rounds scenery to multiples of 8.
#include "../base/flow.hpp"

struct Mistake : Flow {
    long long costOf(const Road& road, long long) override { return static_cast<float>(100000000 - road.w); }
    long long price() override { return 100000000; }
};

int main() { return Mistake().run(); }
