// Count and scenery share one number with 20 bits for scenery, so a large total carries.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    Answer answer = solveByFlow(city);
    Cost packed = ((city.m() - answer.open) << 20) + answer.scenery;
    return {answer.feasible, city.m() - (packed >> 20), packed & ((1 << 20) - 1)};
}
