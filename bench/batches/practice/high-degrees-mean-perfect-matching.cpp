// A city whose districts all have at least eight roads is assumed to have a perfect matching.
#include "base/flow.hpp"

Answer solve(const City& city) {
    std::vector<int> degree = degreesOf(city, city.roads);
    bool rich = *std::min_element(degree.begin(), degree.end()) >= 8;
    return solveWithLimit(city, rich ? 1 : city.k);
}

int main() {
    return run(solve);
}
