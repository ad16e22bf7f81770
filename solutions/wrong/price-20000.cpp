// Prices a road at twice the largest scenery, as if one road could displace only two.
#include "../base/flow.hpp"

struct Mistake : Flow {
    long long price() override { return 20000; }
};

int main() { return Mistake().run(); }
