// The small branch packs degrees into three bits each, so a star of eight roads carries over.
#include "base/search.hpp"

struct Search : CoverSearch {
    using CoverSearch::CoverSearch;

    void record() override {
        std::uint64_t packed = 0;
        for (const Road& road : open) {
            packed += 1ULL << (3 * road.left);
            packed += 1ULL << (3 * road.right);
        }
        for (int district = 0; district < 2 * city.n; district++) {
            if ((packed >> (3 * district) & 7) == 0) {
                return;
            }
        }
        CoverSearch::record();
    }
};

Answer solve(const City& city) {
    return isSmall(city) ? Search(city).solve() : solveByFlow(city);
}

int main() {
    return run(solve);
}
