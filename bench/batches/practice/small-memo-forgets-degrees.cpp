// The small branch prunes by the best value seen for a set of covered districts, ignoring their degrees.
#include "base/search.hpp"

struct Search : CoverSearch {
    using CoverSearch::CoverSearch;
    std::map<int, std::pair<int, long long>> seen;

    bool prunes() override {
        int mask = 0;
        for (int district = 0; district < 2 * city.n; district++) {
            mask |= (degree[district] > 0) << district;
        }
        Answer now = summarise(city, open);
        std::pair<int, long long> value{now.closed, now.total};
        if (seen.count(mask) && seen[mask] >= value) {
            return true;
        }
        seen[mask] = value;
        return false;
    }
};

Answer solve(const City& city) {
    return isSmall(city) ? Search(city).solve() : solveByFlow(city);
}

int main() {
    return run(solve);
}
