// Counts the open roads from a matching, and gives Hopcroft and Karp only as many phases as the root of n.
#include "../base/flow.hpp"

struct Mistake : Flow {
    std::vector<int> mate = std::vector<int>(2 * n + 1), level;

    // Level 0 is none. Entry 0 stands for all free right districts.
    bool descend(int left) {
        if (left == 0) return true;
        const int next = level[left] + 1;
        level[left] = 0;
        for (const Road& road : roads) {
            if (road.u != left || level[mate[road.v]] != next || !descend(mate[road.v])) continue;
            mate[left] = road.v, mate[road.v] = left;
            return true;
        }
        return false;
    }
    int print() override {
        int matched = 0;
        for (int phase = 0; phase * phase < n; phase++) {
            level.assign(n + 1, 0);
            for (int left = 1; left <= n; left++) level[left] = !mate[left];
            for (int depth = 1; depth <= n && !level[0]; depth++) {
                for (const Road& road : roads) {
                    if (level[road.u] == depth && !level[mate[road.v]]) level[mate[road.v]] = depth + 1;
                }
            }
            for (int left = 1; left <= n; left++) matched += !mate[left] && descend(left);
        }
        return printAnswer(feasible(), m - (2 * n - matched), choice.scenery);
    }
};

int main() { return Mistake().run(); }
