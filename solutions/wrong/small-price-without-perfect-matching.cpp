// Trusts a price of 500000 whenever no perfect matching exists.
#include "../base/flow.hpp"

struct Mistake : Flow {
    bool perfect = false;
    long long price() override { return perfect ? safePrice() : 500000; }
    Mistake() {
        Network matching(2 * n + 2);
        for (const Road& road : roads) matching.addArc(road.u, road.v, 1, 0);
        for (int left = 1; left <= n; left++) {
            matching.addArc(source, left, 1, 0);
            matching.addArc(n + left, sink, 1, 0);
        }
        int size = 0;
        while (matching.augment(1)) size++;
        perfect = size == n;
    }
};

int main() { return Mistake().run(); }
