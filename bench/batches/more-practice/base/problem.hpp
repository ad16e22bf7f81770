// The input, the answer and small queries on the graph. Districts are numbered from 0.
#pragma once
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <deque>
#include <functional>
#include <iostream>
#include <map>
#include <numeric>
#include <queue>
#include <random>
#include <set>
#include <utility>
#include <vector>

using Cost = long long;
constexpr Cost INFINITE = 1'000'000'000'000'000'000;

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
    bool feasible = false;
    Cost open = 0;
    Cost scenery = 0;
};

inline const Answer FACELESS{};

inline std::vector<int> degrees(const City& city) {
    std::vector<int> degree(2 * city.n);
    for (const Road& road : city.roads) {
        ++degree[road.left];
        ++degree[road.right];
    }
    return degree;
}

inline int minDegree(const City& city) {
    std::vector<int> degree = degrees(city);
    return *std::min_element(degree.begin(), degree.end());
}

inline int maxDegree(const City& city) {
    std::vector<int> degree = degrees(city);
    return *std::max_element(degree.begin(), degree.end());
}

inline std::vector<std::vector<int>> neighbours(const City& city) {
    std::vector<std::vector<int>> adjacent(2 * city.n);
    for (const Road& road : city.roads) {
        adjacent[road.left].push_back(road.right);
        adjacent[road.right].push_back(road.left);
    }
    return adjacent;
}

inline Cost totalScenery(const City& city) {
    Cost total = 0;
    for (const Road& road : city.roads) {
        total += road.scenery;
    }
    return total;
}

inline City withLimit(City city, int k) {
    city.k = k;
    return city;
}

inline City bestRoadsFirst(City city) {
    std::stable_sort(city.roads.begin(), city.roads.end(), [](const Road& a, const Road& b) {
        return a.scenery > b.scenery;
    });
    return city;
}

// The districts of each connected component.
inline std::vector<std::vector<int>> components(const City& city) {
    auto adjacent = neighbours(city);
    std::vector<bool> seen(2 * city.n);
    std::vector<std::vector<int>> parts;
    for (int root = 0; root < 2 * city.n; ++root) {
        if (seen[root]) {
            continue;
        }
        seen[root] = true;
        std::vector<int> part{root};
        for (std::size_t head = 0; head < part.size(); ++head) {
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

inline int countLeft(const City& city, const std::vector<int>& districts) {
    int count = 0;
    for (int district : districts) {
        count += district < city.n;
    }
    return count;
}

// Whether some district is isolated or has more than k dead-end neighbours.
inline bool plainlyImpossible(const City& city) {
    auto adjacent = neighbours(city);
    std::vector<int> deadEnds(2 * city.n);
    for (const auto& list : adjacent) {
        if (list.empty() || (list.size() == 1 && ++deadEnds[list[0]] > city.k)) {
            return true;
        }
    }
    return false;
}

// The answer that opens every road of the given city.
inline Answer openAll(const City& city) {
    return {true, city.m(), totalScenery(city)};
}
