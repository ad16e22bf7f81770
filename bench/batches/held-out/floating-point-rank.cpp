// The matching size is the rank of a random real matrix, and a tiny but real pivot is mistaken for zero.
#include <algorithm>
#include <cmath>
#include <random>
#include <utility>
#include <vector>

#include "base/quota.hpp"

Answer solve(const City& city) {
    std::mt19937 random(1);
    std::vector<std::vector<double>> matrix(city.n, std::vector<double>(city.n));
    for (const Road& road : city.roads) {
        matrix[road.left][road.right - city.n] = static_cast<double>(random() % 1000000 + 1) / 1000000;
    }
    int rank = 0;
    for (int column = 0; column < city.n; column++) {
        int pivot = rank;
        for (int row = rank; row < city.n; row++) {
            if (std::abs(matrix[row][column]) > std::abs(matrix[pivot][column])) {
                pivot = row;
            }
        }
        if (std::abs(matrix[pivot][column]) < 1e-9) {
            continue;
        }
        std::swap(matrix[pivot], matrix[rank]);
        for (int row = rank + 1; row < city.n; row++) {
            double factor = matrix[row][column] / matrix[rank][column];
            for (int j = column; j < city.n; j++) {
                matrix[row][j] -= factor * matrix[rank][j];
            }
        }
        rank++;
    }
    return solveWithQuota(city, 2 * city.n - rank);
}

int main() {
    return run(solve);
}
