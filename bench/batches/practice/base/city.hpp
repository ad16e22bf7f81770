// The input, the answer and small helpers. Districts are numbered from 0; those below n are on the left.
#pragma once
#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <deque>
#include <functional>
#include <map>
#include <numeric>
#include <random>
#include <set>
#include <vector>

struct Road {
    int left;
    int right;
    int scenery;
    int other(int district) const {
        return left + right - district;
    }
};
using Roads = std::vector<Road>;

struct City {
    int n;
    int k;
    Roads roads;
    int m() const {
        return static_cast<int>(roads.size());
    }
};

struct Answer {
    int closed;
    long long total;
    bool possible() const {
        return closed >= 0;
    }
};
constexpr Answer FACELESS{-1, 0};

inline Answer better(Answer a, Answer b) {
    return std::make_pair(a.closed, a.total) >= std::make_pair(b.closed, b.total) ? a : b;
}

inline bool isSmall(const City& city) {
    return city.n <= 10 && city.m() <= 20;
}

inline std::vector<int> degreesOf(const City& city, const Roads& roads) {
    std::vector<int> degree(2 * city.n);
    for (const Road& road : roads) {
        degree[road.left]++;
        degree[road.right]++;
    }
    return degree;
}

inline bool coversAll(const City& city, const Roads& roads) {
    std::vector<int> degree = degreesOf(city, roads);
    return std::count(degree.begin(), degree.end(), 0) == 0;
}

inline std::vector<Roads> roadsByDistrict(const City& city) {
    std::vector<Roads> at(2 * city.n);
    for (const Road& road : city.roads) {
        at[road.left].push_back(road);
        at[road.right].push_back(road);
    }
    return at;
}

inline Roads bestFirst(Roads roads) {
    std::stable_sort(roads.begin(), roads.end(), [](const Road& a, const Road& b) {
        return a.scenery > b.scenery;
    });
    return roads;
}

// Labels each district with the lowest district of its component.
inline std::vector<int> componentsOf(const City& city, const Roads& roads) {
    std::vector<int> label(2 * city.n);
    std::iota(label.begin(), label.end(), 0);
    for (const Road& road : roads) {
        int low = std::min(label[road.left], label[road.right]);
        int high = std::max(label[road.left], label[road.right]);
        if (low != high) {
            std::replace(label.begin(), label.end(), high, low);
        }
    }
    return label;
}

inline Answer summarise(const City& city, const Roads& open) {
    Answer answer{city.m() - static_cast<int>(open.size()), 0};
    for (const Road& road : open) {
        answer.total += road.scenery;
    }
    return answer;
}

inline Answer answerIfCovered(const City& city, const Roads& open) {
    return coversAll(city, open) ? summarise(city, open) : FACELESS;
}

inline int run(Answer (*solve)(const City&)) {
    City city;
    int m;
    if (std::scanf("%d %d %d", &city.n, &m, &city.k) != 3) {
        return 1;
    }
    city.roads.resize(m);
    for (Road& road : city.roads) {
        if (std::scanf("%d %d %d", &road.left, &road.right, &road.scenery) != 3) {
            return 1;
        }
        road.left--;
        road.right--;
    }
    Answer answer = solve(city);
    if (answer.possible()) {
        std::printf("%d %lld\n", answer.closed, answer.total);
    } else {
        std::puts("FACELESS");
    }
    return 0;
}
