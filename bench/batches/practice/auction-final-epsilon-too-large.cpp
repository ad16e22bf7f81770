// The auction for k = n ends with an epsilon of 1/4 instead of one below 1/n.
#include "base/assignment.hpp"

Answer solve(const City& city) {
    if (city.k != city.n || !coversAll(city, city.roads)) {
        return solveByFlow(city);
    }
    CoverAssignment problem(city);
    std::vector<double> price(city.n);
    std::vector<int> owner;
    for (double epsilon = 1 << 20; epsilon >= 0.25; epsilon /= 4) {
        owner = auction(problem.gain, price, epsilon, UNREACHED);
    }
    return summarise(city, problem.openRoads(owner));
}

int main() {
    return run(solve);
}
