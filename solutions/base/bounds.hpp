// The textbook reduction of lower bounds to a super source and sink. A hub feeds and drains each district's
// roads beyond its first. It is correct as it stands; a variation overrides the search.
#pragma once
#include "city.hpp"
#include "network.hpp"

struct Bounds : City, Network {
    Bounds() : Network(2 * n + 3) {}

    int run() {
        const int hub = 2 * n + 1;
        const long long price = safePrice();
        for (const Road& road : roads) addArc(road.u, road.v, 1, price - road.w);
        for (int left = 1; left <= n; left++) {
            addArc(source, left, 1, 0);
            addArc(hub, left, k - 1, 0);
            addArc(n + left, sink, 1, 0);
            addArc(n + left, hub, k - 1, 0);
        }
        int sent = 0;
        while (augment(UNREACHED)) sent++;
        Choice choice(*this);
        for (int index = 0; index < m; index++) choice.add(roads[index], flowOn(2 * index));
        return printAnswer(sent == n, m - choice.open, choice.scenery);
    }
};
