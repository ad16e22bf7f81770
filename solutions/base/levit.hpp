// Levit's (d'Esopo-Pape) search: a node that was scanned before goes to the front of the queue.
#pragma once
#include <list>

#include "flow.hpp"

struct Levit : Flow {
    bool newestArcFirst = false;

    void findDistances() override {
        std::vector<std::list<int>> listOf(sink + 1);
        for (size_t arc = 0; arc < arcs.size(); arc++) {
            std::list<int>& list = listOf[tailOf(arc)];
            list.insert(newestArcFirst ? list.begin() : list.end(), arc);
        }
        enum { UNSEEN, QUEUED, SCANNED };
        std::vector<char> state(sink + 1, UNSEEN);
        for (std::deque<int> queue = {source}; !queue.empty();) {
            const int from = queue.front();
            queue.pop_front();
            state[from] = SCANNED;
            for (const int arc : listOf[from]) {
                const int to = arcs[arc].to;
                if (!relax(from, arc) || state[to] == QUEUED) continue;
                if (state[to] == SCANNED) queue.push_front(to);
                else queue.push_back(to);
                state[to] = QUEUED;
            }
        }
    }
};
