// A solution without a price: a maximum matching shows which districts are leaves and which are centres,
// and only the roads that keep those roles are left to choose from. A variation overrides one step.
#pragma once
#include "flow.hpp"

struct Roles : Flow {
    enum Role { PAIRED, LEAF, CENTRE };
    std::vector<Role> role;
    std::vector<int> mate;
    std::vector<std::vector<int>> neighbours;

    Roles() : role(2 * n + 1), mate(2 * n + 1), neighbours(2 * n + 1) {}

    virtual int deepestLeaf() { return n; }
    virtual bool usable(Role a, Role b) { return a == PAIRED ? b == PAIRED : b != PAIRED && a != b; }

    long long price() override { return 0; }
    int capOf(int district) override { return role[district] == CENTRE ? k : 1; }

    bool match(int left, std::vector<char>& seen) {
        for (const int right : neighbours[left]) {
            if (seen[right]) continue;
            seen[right] = true;
            if (mate[right] && !match(mate[right], seen)) continue;
            mate[left] = right;
            mate[right] = left;
            return true;
        }
        return false;
    }

    // The leaves are the districts that some maximum matching leaves out, and the centres are their neighbours.
    void findRoles() {
        std::vector<int> leaves, next;
        for (int district = 1; district <= 2 * n; district++) {
            if (!mate[district]) leaves.push_back(district);
        }
        for (int depth = 0; depth <= deepestLeaf(); depth++, leaves.swap(next), next.clear()) {
            for (const int leaf : leaves) {
                role[leaf] = LEAF;
                for (const int centre : neighbours[leaf]) {
                    if (role[centre] == PAIRED) next.push_back(mate[centre]);
                    role[centre] = CENTRE;
                }
            }
        }
    }

    int run() {
        for (const Road& road : roads) {
            neighbours[road.u].push_back(road.v);
            neighbours[road.v].push_back(road.u);
        }
        for (int left = 1; left <= n; left++) {
            std::vector<char> seen(2 * n + 1);
            match(left, seen);
        }
        findRoles();
        keepRoads([&](const Road& road) { return usable(role[road.u], role[road.v]); });
        return Flow::run();
    }
};
