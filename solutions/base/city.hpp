// Input and output, shared by the model-written sample solutions.
#pragma once
#include <algorithm>
#include <cstdio>
#include <vector>

struct Road {
    int u, v, w;
};

struct City {
    int n, m, k;
    std::vector<Road> roads;

    City() {
        if (std::scanf("%d %d %d", &n, &m, &k) != 3) m = 0;
        for (Road road; static_cast<int>(roads.size()) < m && std::scanf("%d %d %d", &road.u, &road.v, &road.w) == 3;) {
            roads.push_back(road);
        }
    }

    // More than the scenery of any forest, so one road fewer is always worth it.
    long long safePrice() const {
        long long most = 0;
        for (const Road& road : roads) most = std::max<long long>(most, road.w);
        return 2 * n * most + 1;
    }

    // Index 0 is unused.
    std::vector<int> degrees() const {
        std::vector<int> degree(2 * n + 1);
        for (const Road& road : roads) degree[road.u]++, degree[road.v]++;
        return degree;
    }

    // Goes through the roads in order, and tells of each whether those before it connect its districts already.
    template <class Visit> void findCycles(Visit visit) const {
        std::vector<int> component;
        for (int district = 0; district <= 2 * n; district++) component.push_back(district);
        for (const Road& road : roads) {
            const int kept = component[road.u], merged = component[road.v];
            std::replace(component.begin(), component.end(), merged, kept);
            visit(road, kept == merged);
        }
    }

    void swapSides() {
        for (Road& road : roads) road = {road.v - n, road.u + n, road.w};
    }

    void sortHeaviestFirst() {
        std::stable_sort(roads.begin(), roads.end(), [](const Road& a, const Road& b) { return a.w > b.w; });
    }

    // Asks about the roads in order.
    template <class Predicate> void keepRoads(Predicate keep) {
        std::vector<Road> kept;
        for (const Road& road : roads) {
            if (keep(road)) kept.push_back(road);
        }
        roads = kept;
    }
};

struct Choice {
    std::vector<int> degree;
    long long open = 0, scenery = 0;

    explicit Choice(const City& city) : degree(2 * city.n + 1) {}

    void add(const Road& road, int times = 1) {
        degree[road.u] += times;
        degree[road.v] += times;
        open += times;
        scenery += times * road.w;
    }

    bool covers(int first, int last) const {
        return std::count(degree.begin() + first, degree.begin() + last + 1, 0) == 0;
    }
};

inline int printAnswer(bool feasible, long long closed, long long scenery) {
    if (feasible) std::printf("%lld %lld\n", closed, scenery);
    else std::puts("FACELESS");
    return 0;
}

inline int printChoice(const City& city, const Choice& choice) {
    return printAnswer(choice.covers(1, 2 * city.n), city.m - choice.open, choice.scenery);
}
