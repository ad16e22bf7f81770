// When all roads are equally scenic the answer comes from the matching size without checking k.
#include "base/flow.hpp"
#include "base/main.hpp"
#include "base/matching.hpp"

Answer solve(const City& city) {
    City sorted = bestRoadsFirst(city);
    Cost scenery = sorted.roads.front().scenery;
    if (scenery != sorted.roads.back().scenery || plainlyImpossible(city)) {
        return solveByFlow(city);
    }
    int open = 2 * city.n - matchingSize(city);
    return {true, open, open * scenery};
}
