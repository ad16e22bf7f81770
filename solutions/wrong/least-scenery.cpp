// Breaks ties by the least scenery instead of the most.
#include "../base/flow.hpp"

struct Mistake : Flow {
    long long costOf(const Road& road, long long roadPrice) override { return roadPrice + road.w; }
};

int main() { return Mistake().run(); }
