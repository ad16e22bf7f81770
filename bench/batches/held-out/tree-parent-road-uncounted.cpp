// The programme for forests does not count the road to the parent against the limit k.
#include <vector>

#include "base/forest.hpp"
#include "base/reward.hpp"

Subtree combine(const std::vector<Child>& children, int k) {
    return {bestSelection(children, 1, k), bestSelection(children, 0, k)};
}

Answer solve(const City& city) {
    return isForest(city) ? solveForest(city, combine) : solveExactly(city);
}

int main() {
    return run(solve);
}
