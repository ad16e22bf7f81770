// Exhaustive search: the first district without an open road picks one. It meets every minimal cover.
#pragma once
#include "flow.hpp"

struct CoverSearch {
    City city;
    std::vector<Roads> at;
    std::vector<int> degree;
    Roads open;
    Answer best = FACELESS;

    explicit CoverSearch(const City& given) : city(given), at(roadsByDistrict(given)), degree(2 * given.n) {}
    virtual ~CoverSearch() = default;

    virtual bool prunes() {
        return false;
    }

    virtual bool allows(int district, const Road& road) {
        return degree[road.other(district)] < city.k;
    }

    virtual void record() {
        best = better(best, summarise(city, open));
    }

    int uncovered(int first, int last) const {
        return static_cast<int>(std::count(degree.begin() + first, degree.begin() + last, 0));
    }

    // An upper bound on the roads that can end up closed.
    int mostClosed() const {
        int needed = std::max(uncovered(0, city.n), uncovered(city.n, 2 * city.n));
        return city.m() - static_cast<int>(open.size()) - needed;
    }

    void extend(int district) {
        while (district < 2 * city.n && degree[district] > 0) {
            district++;
        }
        if (district == 2 * city.n) {
            record();
            return;
        }
        if (prunes()) {
            return;
        }
        for (const Road& road : at[district]) {
            if (allows(district, road)) {
                open.push_back(road);
                degree[road.left]++;
                degree[road.right]++;
                extend(district + 1);
                degree[road.left]--;
                degree[road.right]--;
                open.pop_back();
            }
        }
    }

    Answer solve() {
        if (coversAll(city, city.roads)) {
            extend(0);
        }
        return best;
    }
};
