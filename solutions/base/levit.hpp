// Levit's (d'Esopo-Pape) search: a node that was scanned before goes to the front of the queue.
#pragma once
#include "flow.hpp"

struct Levit : Flow {
    // Arcs are kept in linked lists, which grow at the front or at the back.
    bool newestArcFirst = false;

    void findDistances() override {
        const int count = arcs.size();
        std::vector<int> firstArc(sink + 1, -1), nextArc(count);
        for (int i = 0; i < count; i++) {
            const int arc = newestArcFirst ? i : count - 1 - i;
            nextArc[arc] = firstArc[tailOf(arc)];
            firstArc[tailOf(arc)] = arc;
        }
        enum { UNSEEN, QUEUED, SCANNED };
        std::vector<char> state(sink + 1, UNSEEN);
        for (std::deque<int> queue = {source}; !queue.empty();) {
            const int from = queue.front();
            queue.pop_front();
            state[from] = SCANNED;
            for (int arc = firstArc[from]; arc >= 0; arc = nextArc[arc]) {
                const int to = arcs[arc].to;
                if (!relax(from, arc) || state[to] == QUEUED) continue;
                if (state[to] == SCANNED) queue.push_front(to);
                else queue.push_back(to);
                state[to] = QUEUED;
            }
        }
    }
};
