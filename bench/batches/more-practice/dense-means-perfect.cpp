// A graph with over half of all possible roads and no dead end is assumed to have a perfect matching.
#include "base/assignment.hpp"
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (2 * city.m() > city.n * city.n && minDegree(city) >= 2) {
        return bestPerfectMatching(city);
    }
    return solveByFlow(city);
}
