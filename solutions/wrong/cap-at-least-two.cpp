// Always leaves room for a second road, which is wrong for k = 1.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int capOf(int) override { return std::max(2, k); }
};

int main() { return Mistake().run(); }
