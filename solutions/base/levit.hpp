// Levit's (d'Esopo-Pape) search: a node that was scanned before goes to the front of the queue.
#pragma once
#include "flow.hpp"

struct Levit : Flow {
    bool newestArcFirst = false;

    void findDistances() override {
        enum { UNSEEN, QUEUED, SCANNED };
        std::vector<char> state(arcsFrom.size(), UNSEEN);
        for (std::deque<int> queue = {source}; !queue.empty();) {
            const int from = queue.front();
            queue.pop_front();
            state[from] = SCANNED;
            const std::vector<int>& list = arcsFrom[from];
            for (size_t i = 0; i < list.size(); i++) {
                const int arc = list[newestArcFirst ? list.size() - 1 - i : i], to = arcs[arc].to;
                if (!relax(from, arc) || state[to] == QUEUED) continue;
                if (state[to] == SCANNED) queue.push_front(to);
                else queue.push_back(to);
                state[to] = QUEUED;
            }
        }
    }
};
