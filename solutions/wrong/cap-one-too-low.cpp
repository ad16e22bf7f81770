// Reads "no more than k" as "fewer than k", for k above 1.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int capOf(int) override { return std::max(1, k - 1); }
};

int main() { return Mistake().run(); }
