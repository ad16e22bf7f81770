// Rounds the cost up as floor + 1, which is one too many when the total scenery is 0.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int print() override {
        const long long unit = 10000000, cost = choice.open * unit - choice.scenery, open = cost / unit + 1;
        return printAnswer(feasible(), m - open, open * unit - cost);
    }
};

int main() { return Mistake().run(); }
