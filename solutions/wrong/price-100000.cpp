// Prices a road at 10^5, enough only for n up to 10.
#include "../base/flow.hpp"

struct Mistake : Flow {
    long long price() override { return 100000; }
};

int main() { return Mistake().run(); }
