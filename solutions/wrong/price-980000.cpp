// Prices a road at (100 - 2) * 10^4, one heavy road short of the longest chain.
#include "../base/flow.hpp"

struct Mistake : Flow {
    long long price() override { return 980000; }
};

int main() { return Mistake().run(); }
