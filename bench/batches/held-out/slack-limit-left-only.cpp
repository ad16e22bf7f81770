// The test for whether the limit can bind at all looks only at the degrees of the left districts.
#include <algorithm>
#include <vector>

#include "base/assignment.hpp"
#include "base/reward.hpp"

Answer solve(const City& city) {
    std::vector<int> degree = degrees(city.n, city.roads);
    int largest = *std::max_element(degree.begin(), degree.begin() + city.n);
    return largest <= city.k ? solveUnlimited(city) : solveExactly(city);
}

int main() {
    return run(solve);
}
