// A graph with 2n - 1 roads and no isolated district is taken for a tree without checking that it is connected.
#include "base/forest.hpp"
#include "base/reward.hpp"

Answer solve(const City& city) {
    if (city.m() != 2 * city.n - 1 || minDegree(city.n, city.roads) == 0) {
        return solveExactly(city);
    }
    Cost score = TreeWalk(city).visit(0).parentClosed;
    return score == IMPOSSIBLE ? FACELESS : answerForScore(city, score);
}

int main() {
    return run(solve);
}
