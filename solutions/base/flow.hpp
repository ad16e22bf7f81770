// The usual solution: a minimum-cost flow where a road costs price - w, and a district's first road
// earns a bonus. It is correct as it stands; a variation overrides one step.
#pragma once
#include "city.hpp"
#include "network.hpp"

struct Flow : City, Network {
    Choice choice;

    Flow() : Network(2 * n + 2), choice(*this) {}

    virtual long long price() { return safePrice(); }
    virtual long long bonus() { return (2 * n + 1) * std::max(price(), safePrice()); }
    virtual long long costOf(const Road& road, long long roadPrice) { return roadPrice - road.w; }
    virtual int capOf(int /* district */) { return k; }
    virtual bool sendMore() { return augment(0); }
    virtual bool feasible() { return choice.covers(1, 2 * n); }
    virtual int print() { return printAnswer(feasible(), m - choice.open, choice.scenery); }

    void solve() {
        const long long roadPrice = price(), firstRoad = bonus();
        for (const Road& road : roads) addArc(road.u, road.v, 1, costOf(road, roadPrice));
        for (int district = 1; district <= 2 * n; district++) {
            const int from = district <= n ? source : district, to = district <= n ? district : sink;
            addArc(from, to, 1, -firstRoad);
            addArc(from, to, capOf(district) - 1, 0);
        }
        while (sendMore()) {}
        for (size_t index = 0; index < roads.size(); index++) {
            if (flowOn(2 * index) > 0) choice.add(roads[index]);
        }
    }

    int run() {
        solve();
        return print();
    }
};
