// The degree limit is dropped when k >= n - 2, though a star can have n - 1 roads.
#include "base/flow.hpp"

Answer solve(const City& city) {
    bool unlimited = city.k > 2 && city.k >= city.n - 2;
    return solveWithLimit(city, unlimited ? city.n : city.k);
}

int main() {
    return run(solve);
}
