// Feasibility is judged from dead ends, component sides and matching size, not from Hall's condition.
#include "base/flow.hpp"
#include "base/main.hpp"
#include "base/matching.hpp"

Answer solve(const City& city) {
    if (plainlyImpossible(city) || matchingSize(city) * (city.k + 1) < 2 * city.n) {
        return FACELESS;
    }
    for (const auto& part : components(city)) {
        int left = countLeft(city, part);
        int right = part.size() - left;
        if (left > right * city.k || right > left * city.k) {
            return FACELESS;
        }
    }
    return openAll(bestRoads(city));
}
