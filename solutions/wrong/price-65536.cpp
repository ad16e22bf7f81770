// Prices a road at 2^16, below the 90000 that a chain of 10 pairs gives up.
#include "../base/flow.hpp"

struct Mistake : Flow {
    long long price() override { return 65536; }
};

int main() { return Mistake().run(); }
