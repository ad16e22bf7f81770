// The Hungarian method on a square table of gains.
#pragma once
#include <algorithm>
#include <vector>

typedef std::vector<std::vector<long long>> Table;

inline Table emptyTable(int size) { return Table(size, std::vector<long long>(size, 0)); }

// The row of each column, in an assignment with the largest total gain.
inline std::vector<int> bestAssignment(const Table& gain) {
    const int size = gain.size(), entry = size;
    std::vector<long long> rowValue(size), columnValue(size + 1);
    std::vector<int> rowOf(size + 1, -1), cameFrom(size);
    for (int newRow = 0; newRow < size; newRow++) {
        std::vector<long long> slack(size, 1LL << 62);
        std::vector<char> inTree(size + 1);
        int column = entry;
        for (rowOf[entry] = newRow; rowOf[column] >= 0;) {
            inTree[column] = true;
            const int row = rowOf[column];
            int tightest = -1;
            for (int other = 0; other < size; other++) {
                if (inTree[other]) continue;
                const long long gap = rowValue[row] + columnValue[other] - gain[row][other];
                if (gap < slack[other]) slack[other] = gap, cameFrom[other] = column;
                if (tightest < 0 || slack[other] < slack[tightest]) tightest = other;
            }
            const long long step = slack[tightest];
            for (int other = 0; other <= size; other++) {
                if (inTree[other]) rowValue[rowOf[other]] -= step, columnValue[other] += step;
                else slack[other] -= step;
            }
            column = tightest;
        }
        for (; column != entry; column = cameFrom[column]) rowOf[column] = rowOf[cameFrom[column]];
    }
    rowOf.pop_back();
    return rowOf;
}
