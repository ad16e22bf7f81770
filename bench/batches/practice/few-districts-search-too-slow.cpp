// The exhaustive search is chosen by n <= 10 alone and is far too slow when those districts have many roads.
#include "base/search.hpp"

struct Search : CoverSearch {
    using CoverSearch::CoverSearch;

    bool prunes() override {
        return mostClosed() < best.closed;
    }
};

Answer solve(const City& city) {
    return city.n <= 10 ? Search(city).solve() : solveByFlow(city);
}

int main() {
    return run(solve);
}
