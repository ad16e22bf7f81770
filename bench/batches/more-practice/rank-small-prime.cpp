// The matching size is the rank of one random matrix modulo 251, which can drop by chance.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    constexpr int PRIME = 251;
    std::mt19937 random(1);
    std::vector<std::vector<int>> matrix(city.n, std::vector<int>(city.n));
    for (const Road& road : city.roads) {
        matrix[road.left][road.right - city.n] = 1 + random() % (PRIME - 1);
    }
    int rank = 0;
    for (int column = 0; column < city.n; ++column) {
        int pivot = rank;
        while (pivot < city.n && matrix[pivot][column] == 0) {
            ++pivot;
        }
        if (pivot == city.n) {
            continue;
        }
        std::swap(matrix[pivot], matrix[rank]);
        for (int row = rank + 1; row < city.n; ++row) {
            int factor = PRIME - matrix[row][column];
            for (int next = column; next < city.n; ++next) {
                matrix[row][next] = (matrix[row][next] * matrix[rank][column] + factor * matrix[rank][next]) % PRIME;
            }
        }
        ++rank;
    }
    Answer answer = solveByFlow(city);
    answer.open = 2 * city.n - rank;
    return answer;
}
