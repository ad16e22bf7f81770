// After the flow only the left districts are checked for having an open road.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (plainlyImpossible(city)) {
        return FACELESS;
    }
    City open = bestRoads(city);
    std::vector<int> degree = degrees(open);
    if (std::count(degree.begin(), degree.begin() + city.n, 0) > 0) {
        return FACELESS;
    }
    return openAll(open);
}
