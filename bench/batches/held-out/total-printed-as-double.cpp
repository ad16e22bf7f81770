// The total is printed as a double with default precision, so a million or more comes out in scientific notation.
#include <iostream>

#include "base/reward.hpp"

int main() {
    Answer answer = solveExactly(readCity(std::cin));
    if (answer.possible) {
        std::cout << answer.closed << ' ' << static_cast<double>(answer.scenery) << '\n';
    } else {
        std::cout << "FACELESS\n";
    }
    return 0;
}
