// In the perfect-matching case a missing road costs only 100000, so the assignment may prefer it.
#include "base/assignment.hpp"
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (matchingSize(city) < city.n) {
        return solveByFlow(city);
    }
    Matrix gain = sceneryMatrix(city, -100'000);
    return {true, city.n, gainOf(gain, assign(gain))};
}
