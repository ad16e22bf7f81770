// Kuhn-Munkres moves its labels by 1 instead of by the least slack, which is too slow for large gaps.
#include "base/assignment.hpp"
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (matchingSize(city) < city.n) {
        return solveByFlow(city);
    }
    Matrix gain = sceneryMatrix(city);
    std::vector<Cost> rowLabel = bestScenery(city);
    std::vector<Cost> columnLabel(city.n);
    std::vector<int> owner(city.n, -1);
    std::vector<int> choice(city.n);
    std::vector<bool> rowSeen;
    std::vector<bool> columnSeen;
    std::function<bool(int)> extend = [&](int row) {
        rowSeen[row] = true;
        for (int column = 0; column < city.n; ++column) {
            if (columnSeen[column] || rowLabel[row] + columnLabel[column] != gain[row][column]) {
                continue;
            }
            columnSeen[column] = true;
            if (owner[column] < 0 || extend(owner[column])) {
                owner[column] = row;
                choice[row] = column;
                return true;
            }
        }
        return false;
    };
    for (int row = 0; row < city.n; ++row) {
        while (true) {
            rowSeen.assign(city.n, false);
            columnSeen.assign(city.n, false);
            if (extend(row)) {
                break;
            }
            for (int index = 0; index < city.n; ++index) {
                rowLabel[index] -= rowSeen[index];
                columnLabel[index] += columnSeen[index];
            }
        }
    }
    return {true, city.n, gainOf(gain, choice)};
}
