// A road costs 500000, less than the scenery that a long alternating path can give up for one component.
#include "base/flow.hpp"

Answer solve(const City& city) {
    return answerIfCovered(city, bestRoads(city, std::vector<int>(2 * city.n, city.k), 500000));
}

int main() {
    return run(solve);
}
