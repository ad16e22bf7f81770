// Sums costs in 32 bits with a price of 2^24, which overflows past 128 open roads.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int print() override {
        const long long unit = 1 << 24, cost = static_cast<int>(choice.open * unit - choice.scenery);
        const long long open = (cost + unit - 1) / unit;
        return printAnswer(feasible(), m - open, open * unit - cost);
    }
};

int main() { return Mistake().run(); }
