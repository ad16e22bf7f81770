// The Hungarian algorithm and the two special cases that it solves directly.
#pragma once
#include <algorithm>
#include <limits>
#include <vector>

#include "city.hpp"

template <class Value>
using Matrix = std::vector<std::vector<Value>>;

// The column of each row in an assignment of greatest total gain.
template <class Value>
std::vector<int> bestAssignment(const Matrix<Value>& gain) {
    const int n = static_cast<int>(gain.size());
    const Value unset = std::numeric_limits<Value>::max();
    std::vector<Value> rowLabel(n);
    std::vector<Value> columnLabel(n + 1);
    std::vector<int> rowOf(n + 1, -1);
    for (int row = 0; row < n; row++) {
        std::vector<Value> slack(n + 1, unset);
        std::vector<int> previous(n + 1, n);
        std::vector<bool> used(n + 1);
        int column = n;
        rowOf[n] = row;
        while (rowOf[column] >= 0) {
            used[column] = true;
            int current = rowOf[column];
            int next = -1;
            for (int j = 0; j < n; j++) {
                if (used[j]) {
                    continue;
                }
                Value reduced = -gain[current][j] - rowLabel[current] - columnLabel[j];
                if (reduced < slack[j]) {
                    slack[j] = reduced;
                    previous[j] = column;
                }
                if (next < 0 || slack[j] < slack[next]) {
                    next = j;
                }
            }
            Value delta = slack[next];
            for (int j = 0; j <= n; j++) {
                if (used[j]) {
                    rowLabel[rowOf[j]] += delta;
                    columnLabel[j] -= delta;
                } else {
                    slack[j] -= delta;
                }
            }
            column = next;
        }
        for (; column != n; column = previous[column]) {
            rowOf[column] = rowOf[previous[column]];
        }
    }
    std::vector<int> columnOf(n);
    for (int j = 0; j < n; j++) {
        columnOf[rowOf[j]] = j;
    }
    return columnOf;
}

inline std::vector<Road> assignedRoads(const City& city, const std::vector<int>& columnOf) {
    std::vector<Road> chosen;
    for (const Road& road : city.roads) {
        if (columnOf[road.left] == road.right - city.n) {
            chosen.push_back(road);
        }
    }
    return chosen;
}

// The best perfect matching, or FACELESS if the assignment uses a pair that has no road.
inline Answer solvePerfect(const City& city, Cost missingPair = -ROAD_PENALTY) {
    Matrix<Cost> gain(city.n, std::vector<Cost>(city.n, missingPair));
    for (const Road& road : city.roads) {
        gain[road.left][road.right - city.n] = road.scenery;
    }
    std::vector<Road> open = assignedRoads(city, bestAssignment(gain));
    return static_cast<int>(open.size()) == city.n ? answerFor(city, open) : FACELESS;
}

// The best scenery at each district, or -1 where it has no road.
inline std::vector<int> bestScenery(const City& city) {
    std::vector<int> best(2 * city.n, -1);
    for (const Road& road : city.roads) {
        best[road.left] = std::max(best[road.left], road.scenery);
        best[road.right] = std::max(best[road.right], road.scenery);
    }
    return best;
}

// The matching that saves most against each district taking its own best road.
template <class Value = Cost>
std::vector<Road> savingMatching(const City& city, const std::vector<int>& best, Value penalty = ROAD_PENALTY) {
    Matrix<Value> gain(city.n, std::vector<Value>(city.n));
    for (const Road& road : city.roads) {
        gain[road.left][road.right - city.n] = penalty + (road.scenery - best[road.left] - best[road.right]);
    }
    return assignedRoads(city, bestAssignment(gain));
}

// Gives each unmatched district its best road.
inline Answer completeCover(const City& city, const std::vector<Road>& matching, const std::vector<int>& best) {
    Answer answer = answerFor(city, matching);
    std::vector<int> degree = degrees(city.n, matching);
    for (int district = 0; district < 2 * city.n; district++) {
        if (degree[district] == 0) {
            answer.closed--;
            answer.scenery += best[district];
        }
    }
    return answer;
}

// The answer when the limit k is left out.
inline Answer solveUnlimited(const City& city) {
    if (minDegree(city.n, city.roads) == 0) {
        return FACELESS;
    }
    std::vector<int> best = bestScenery(city);
    return completeCover(city, savingMatching(city, best), best);
}
