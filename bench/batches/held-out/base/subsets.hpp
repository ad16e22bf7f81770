// Enumeration of road subsets for inputs with few roads.
#pragma once
#include <vector>

#include "city.hpp"

// Calls visit(open, degree) for every subset that leaves no district with more than k roads.
template <class Visit>
void extendSubset(const City& city, int next, std::vector<Road>& open, std::vector<int>& degree, Visit& visit) {
    visit(open, degree);
    for (int id = next; id < city.m(); id++) {
        const Road& road = city.roads[id];
        if (degree[road.left] < city.k && degree[road.right] < city.k) {
            degree[road.left]++;
            degree[road.right]++;
            open.push_back(road);
            extendSubset(city, id + 1, open, degree, visit);
            open.pop_back();
            degree[road.left]--;
            degree[road.right]--;
        }
    }
}

template <class Visit>
void forEachSubset(const City& city, Visit visit) {
    std::vector<Road> open;
    std::vector<int> degree(2 * city.n);
    extendSubset(city, 0, open, degree, visit);
}
