// A city whose left districts all have the same degree above one is taken to be regular and solved as a matching.
#include "base/flow.hpp"

Answer solve(const City& city) {
    std::vector<int> degree = degreesOf(city, city.roads);
    bool regular = degree[0] > 1 && std::count(degree.begin(), degree.begin() + city.n, degree[0]) == city.n;
    return solveWithLimit(city, regular ? 1 : city.k);
}

int main() {
    return run(solve);
}
