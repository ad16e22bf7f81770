// SPFA with a deque, on either reduction. Both rules for jumping the queue are exponential in the worst case.
#pragma once
#include <deque>
#include <list>

#include "bounds.hpp"
#include "flow.hpp"

enum Rule {
    SMALL_LABEL_FIRST,  // SLF: a node nearer than the one in front goes before it
    SCANNED_FIRST,      // Levit, or d'Esopo and Pape: a node that was scanned before goes to the front
};

template <class Reduction, Rule rule> struct Deque : Reduction {
    bool newestArcFirst = false;

    // As a search from the sink does, with arcs in linked lists.
    Deque& fromTheRightNewestFirst() {
        newestArcFirst = true;
        this->swapSides();
        return *this;
    }

    void findDistances() override {
        const std::vector<long long>& distance = this->distance;
        std::vector<std::list<int>> listOf(distance.size());
        for (size_t arc = 0; arc < this->arcs.size(); arc++) {
            std::list<int>& list = listOf[this->tailOf(arc)];
            list.insert(newestArcFirst ? list.begin() : list.end(), arc);
        }
        enum { UNSEEN, QUEUED, SCANNED };
        std::vector<char> state(distance.size(), UNSEEN);
        for (std::deque<int> queue = {this->source}; !queue.empty();) {
            const int from = queue.front();
            queue.pop_front();
            state[from] = SCANNED;
            for (const int arc : listOf[from]) {
                const int to = this->arcs[arc].to;
                if (!this->relax(from, arc) || state[to] == QUEUED) continue;
                const bool isSmall = !queue.empty() && distance[to] < distance[queue.front()];
                if (rule == SCANNED_FIRST ? state[to] == SCANNED : isSmall) queue.push_front(to);
                else queue.push_back(to);
                state[to] = QUEUED;
            }
        }
    }
};
