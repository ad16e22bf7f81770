// Reads both numbers out of one cost with a price of 10^6, which the total scenery can pass.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int print() override {
        const long long unit = 1000000, cost = choice.open * unit - choice.scenery, open = (cost + unit - 1) / unit;
        return printAnswer(feasible(), m - open, open * unit - cost);
    }
};

int main() { return Mistake().run(); }
