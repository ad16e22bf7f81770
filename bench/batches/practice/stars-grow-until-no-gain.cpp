// The star limit is doubled from 4 and the loop stops once a doubling gains less than a component.
#include "base/flow.hpp"

Answer solve(const City& city) {
    Answer best = FACELESS;
    for (int limit = 4;; limit *= 2) {
        Answer answer = solveWithLimit(city, std::min(limit, city.k));
        if (limit >= city.k || (best.possible() && answer.closed == best.closed)) {
            return answer;
        }
        best = answer;
    }
}

int main() {
    return run(solve);
}
