// Takes the scenery to be below 10,000, so the two largest values cost the same.
#include "../base/flow.hpp"

struct Mistake : Flow {
    long long costOf(const Road& road, long long price) override { return price - std::min(road.w, 9999); }
};

int main() { return Mistake().run(); }
