// The degree limit is dropped when k is at least the number of unmatched districts a side, one too early.
#include "base/matching.hpp"

Answer solve(const City& city) {
    int unmatched = city.n - matchingSize(city);
    return solveWithLimit(city, city.k > 1 && city.k >= unmatched ? city.n : city.k);
}

int main() {
    return run(solve);
}
