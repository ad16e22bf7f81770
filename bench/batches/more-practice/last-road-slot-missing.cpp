// Roads are stored from index 1 in an array of 2000, so road 2000 is lost.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    constexpr int SLOTS = 2000;
    City stored{city.n, city.k, {}};
    for (int index = 1; index <= city.m() && index < SLOTS; ++index) {
        stored.roads.push_back(city.roads[index - 1]);
    }
    return solveByFlow(stored);
}
