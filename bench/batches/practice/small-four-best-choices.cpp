// The small branch lets a district pick only among its four most scenic roads.
#include "base/search.hpp"

struct Search : CoverSearch {
    explicit Search(const City& given) : CoverSearch(given) {
        for (Roads& roads : at) {
            roads = bestFirst(roads);
            roads.resize(std::min<std::size_t>(roads.size(), 4));
        }
    }
};

Answer solve(const City& city) {
    return isSmall(city) ? Search(city).solve() : solveByFlow(city);
}

int main() {
    return run(solve);
}
