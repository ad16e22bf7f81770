// The small branch ranks covers by closed * 65536 + scenery, so much scenery outweighs a component.
#include "base/search.hpp"

struct Search : CoverSearch {
    using CoverSearch::CoverSearch;

    static long long score(Answer answer) {
        return answer.closed * 65536LL + answer.total;
    }

    void record() override {
        Answer answer = summarise(city, open);
        if (score(answer) > score(best)) {
            best = answer;
        }
    }
};

Answer solve(const City& city) {
    return isSmall(city) ? Search(city).solve() : solveByFlow(city);
}

int main() {
    return run(solve);
}
