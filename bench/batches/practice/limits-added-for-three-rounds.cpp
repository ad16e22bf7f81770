// The limit k is imposed only on districts seen to break it, for at most three rounds.
#include "base/flow.hpp"

Answer solve(const City& city) {
    std::vector<int> limit(2 * city.n, city.k == 1 ? 1 : city.n);
    Roads open = bestRoads(city, limit);
    for (int round = 0; round < 3; round++) {
        std::vector<int> degree = degreesOf(city, open);
        if (*std::max_element(degree.begin(), degree.end()) <= city.k) {
            break;
        }
        for (int district = 0; district < 2 * city.n; district++) {
            if (degree[district] > city.k) {
                limit[district] = city.k;
            }
        }
        open = bestRoads(city, limit);
    }
    return answerIfCovered(city, open);
}

int main() {
    return run(solve);
}
