// Takes an isolated district for the only cause of FACELESS.
#include "../base/flow.hpp"

struct Mistake : Flow {
    bool feasible() override {
        Choice all(*this);
        for (const Road& road : roads) all.add(road);
        return all.covers(1, 2 * n);
    }
};

int main() { return Mistake().run(); }
