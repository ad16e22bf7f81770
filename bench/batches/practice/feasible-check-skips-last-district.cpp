// The final test for uncovered districts stops before the last district.
#include "base/matching.hpp"

Answer solve(const City& city) {
    if (!passesLocalChecks(city)) {
        return FACELESS;
    }
    Roads open = bestRoads(city);
    std::vector<int> degree = degreesOf(city, open);
    return std::count(degree.begin(), degree.end() - 1, 0) > 0 ? FACELESS : summarise(city, open);
}

int main() {
    return run(solve);
}
