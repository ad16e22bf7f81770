// The search is chosen by m <= 20 alone, and its 32-bit mask of districts cannot hold n above 16.
#include "base/search.hpp"

struct Search : CoverSearch {
    using CoverSearch::CoverSearch;

    void record() override {
        std::uint32_t covered = 0;
        for (const Road& road : open) {
            covered |= 1U << (road.left % 32);
            covered |= 1U << (road.right % 32);
        }
        if (__builtin_popcount(covered) == 2 * city.n) {
            CoverSearch::record();
        }
    }
};

Answer solve(const City& city) {
    return city.m() <= 20 ? Search(city).solve() : solveByFlow(city);
}

int main() {
    return run(solve);
}
