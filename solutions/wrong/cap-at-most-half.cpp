// Assumes that no star needs more than n / 2 + 1 roads.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int capOf(int) override { return std::min(k, n / 2 + 1); }
};

int main() { return Mistake().run(); }
