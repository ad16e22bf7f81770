// The branch without a degree limit is chosen when no left district has more than k roads.
#include "base/flow.hpp"

Answer solve(const City& city) {
    std::vector<int> degree = degreesOf(city, city.roads);
    int most = *std::max_element(degree.begin(), degree.begin() + city.n);
    return solveWithLimit(city, most <= city.k ? city.n : city.k);
}

int main() {
    return run(solve);
}
