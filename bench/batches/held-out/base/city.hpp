// Input, output and small graph queries. Districts are 0..n-1 on the left and n..2n-1 on the right.
#pragma once
#include <algorithm>
#include <iostream>
#include <vector>

using Cost = long long;
using Lists = std::vector<std::vector<int>>;

constexpr int MAX_SCENERY = 10000;
constexpr Cost ROAD_PENALTY = 10000000;
constexpr Cost INFINITE = 1000000000000000000;

struct Road {
    int left;
    int right;
    int scenery;

    int other(int district) const {
        return left + right - district;
    }
};

struct City {
    int n = 0;
    int k = 0;
    std::vector<Road> roads;

    int m() const {
        return static_cast<int>(roads.size());
    }
};

struct Answer {
    bool possible = false;
    int closed = 0;
    Cost scenery = 0;
};

constexpr Answer FACELESS{};

inline City readCity(std::istream& input) {
    City city;
    int m = 0;
    input >> city.n >> m >> city.k;
    for (int i = 0; i < m; i++) {
        int left = 0;
        int right = 0;
        int scenery = 0;
        if (input >> left >> right >> scenery) {
            city.roads.push_back({left - 1, right - 1, scenery});
        }
    }
    return city;
}

inline void printAnswer(const Answer& answer) {
    if (answer.possible) {
        std::cout << answer.closed << ' ' << answer.scenery << '\n';
    } else {
        std::cout << "FACELESS\n";
    }
}

inline int run(Answer (*solve)(const City&)) {
    printAnswer(solve(readCity(std::cin)));
    return 0;
}

inline bool isBetter(const Answer& first, const Answer& second) {
    if (!first.possible || !second.possible) {
        return first.possible;
    }
    return first.closed != second.closed ? first.closed > second.closed : first.scenery > second.scenery;
}

inline Answer answerFor(const City& city, const std::vector<Road>& open) {
    Answer answer{true, city.m() - static_cast<int>(open.size()), 0};
    for (const Road& road : open) {
        answer.scenery += road.scenery;
    }
    return answer;
}

// Splits a total of (scenery - ROAD_PENALTY) over the open roads into its two parts.
inline Answer answerForScore(const City& city, Cost score) {
    int open = static_cast<int>((ROAD_PENALTY - 1 - score) / ROAD_PENALTY);
    return {true, city.m() - open, score + open * ROAD_PENALTY};
}

inline std::vector<int> degrees(int n, const std::vector<Road>& roads) {
    std::vector<int> degree(2 * n);
    for (const Road& road : roads) {
        degree[road.left]++;
        degree[road.right]++;
    }
    return degree;
}

inline int minDegree(int n, const std::vector<Road>& roads) {
    std::vector<int> degree = degrees(n, roads);
    return *std::min_element(degree.begin(), degree.end());
}

inline int maxDegree(int n, const std::vector<Road>& roads) {
    std::vector<int> degree = degrees(n, roads);
    return *std::max_element(degree.begin(), degree.end());
}

inline Lists neighbours(const City& city) {
    Lists adjacent(2 * city.n);
    for (const Road& road : city.roads) {
        adjacent[road.left].push_back(road.right);
        adjacent[road.right].push_back(road.left);
    }
    return adjacent;
}

inline Lists incidentRoads(const City& city) {
    Lists incident(2 * city.n);
    for (int id = 0; id < city.m(); id++) {
        incident[city.roads[id].left].push_back(id);
        incident[city.roads[id].right].push_back(id);
    }
    return incident;
}

// The districts of each connected component, in breadth-first order from its lowest district.
inline Lists components(const City& city) {
    Lists adjacent = neighbours(city);
    std::vector<bool> seen(2 * city.n);
    Lists parts;
    for (int root = 0; root < 2 * city.n; root++) {
        if (seen[root]) {
            continue;
        }
        seen[root] = true;
        std::vector<int> part{root};
        for (std::size_t head = 0; head < part.size(); head++) {
            for (int next : adjacent[part[head]]) {
                if (!seen[next]) {
                    seen[next] = true;
                    part.push_back(next);
                }
            }
        }
        parts.push_back(part);
    }
    return parts;
}

inline bool isForest(const City& city) {
    return city.m() + static_cast<int>(components(city).size()) == 2 * city.n;
}

// Solves the city with only the kept roads; all the others count as closed.
inline Answer solveRestricted(const City& city, const std::vector<Road>& kept, Answer (*solve)(const City&)) {
    City smaller{city.n, city.k, kept};
    Answer answer = solve(smaller);
    answer.closed += city.m() - smaller.m();
    return answer;
}
