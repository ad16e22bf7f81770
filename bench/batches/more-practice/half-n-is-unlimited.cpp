// A limit above n / 2 is treated as no limit.
#include "base/assignment.hpp"
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (city.k > 1 && 2 * city.k > city.n) {
        return unlimitedCover(city, bestScenery(city));
    }
    return solveByFlow(city);
}
