// The exhaustive search marks "nothing found" as 0 closed roads and 0 scenery, which is also a real answer.
#include <algorithm>
#include <vector>

#include "base/reward.hpp"
#include "base/subsets.hpp"

Answer solve(const City& city) {
    if (city.m() > 20) {
        return solveExactly(city);
    }
    Answer best{true, 0, 0};
    forEachSubset(city, [&](const std::vector<Road>& open, const std::vector<int>& degree) {
        if (std::find(degree.begin(), degree.end(), 0) == degree.end() && isBetter(answerFor(city, open), best)) {
            best = answerFor(city, open);
        }
    });
    return best.closed == 0 && best.scenery == 0 ? FACELESS : best;
}

int main() {
    return run(solve);
}
