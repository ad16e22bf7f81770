// Each phase of the auction for k = n is cut off after 2000 bids.
#include "base/assignment.hpp"

Answer solve(const City& city) {
    if (city.k != city.n || !coversAll(city, city.roads)) {
        return solveByFlow(city);
    }
    CoverAssignment problem(city);
    std::vector<double> price(city.n);
    std::vector<int> owner;
    for (double epsilon = 1 << 20; epsilon >= 1.0 / 256; epsilon /= 4) {
        owner = auction(problem.gain, price, epsilon, 2000);
    }
    return summarise(city, problem.openRoads(owner));
}

int main() {
    return run(solve);
}
