// Takes the scenery to be positive, so 0 and 1 cost the same.
#include "../base/flow.hpp"

struct Mistake : Flow {
    long long costOf(const Road& road, long long price) override { return price - std::max(road.w, 1); }
};

int main() { return Mistake().run(); }
