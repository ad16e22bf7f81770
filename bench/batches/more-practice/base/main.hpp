// Reads the city, calls solve and prints its answer.
#pragma once
#include "problem.hpp"

Answer solve(const City& city);

int main() {
    City city;
    int m = 0;
    std::cin >> city.n >> m >> city.k;
    city.roads.resize(m);
    for (Road& road : city.roads) {
        std::cin >> road.left >> road.right >> road.scenery;
        --road.left;
        --road.right;
    }
    Answer answer = solve(city);
    if (answer.feasible) {
        std::cout << m - answer.open << ' ' << answer.scenery << '\n';
    } else {
        std::cout << "FACELESS\n";
    }
    return 0;
}
