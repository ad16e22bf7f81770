// Finds a smallest choice, then improves its scenery only by exchanges of at most 16 arcs.
#include "../base/flow.hpp"

struct Mistake : Flow {
    long long costOf(const Road&, long long roadPrice) override { return roadPrice; }
    bool improveThrough(int start) {
        std::vector<std::vector<int>> arcAt(17, std::vector<int>(sink + 1, -1));
        std::vector<long long> cost(sink + 1, +UNREACHED);
        cost[start] = 0;
        for (int steps = 1; steps <= 16; steps++) {
            const std::vector<long long> before = cost;
            for (size_t arc = 0; arc < arcs.size(); arc++) {
                const long long base = before[tailOf(arc)];
                if (arcs[arc].room == 0 || base == UNREACHED || base + arcs[arc].cost >= cost[arcs[arc].to]) continue;
                cost[arcs[arc].to] = base + arcs[arc].cost;
                arcAt[steps][arcs[arc].to] = arc;
            }
            if (cost[start] < 0) return cancelFirstLoop(arcAt, steps, start);
        }
        return false;
    }
    // Walks back until a node repeats. Each step improved on fewer steps, so that loop is negative.
    bool cancelFirstLoop(const std::vector<std::vector<int>>& arcAt, int steps, int node) {
        std::vector<int> walk, seenAt(sink + 1, -1);
        for (; seenAt[node] < 0; node = tailOf(walk.back())) {
            while (arcAt[steps][node] < 0) steps--;
            seenAt[node] = walk.size();
            walk.push_back(arcAt[steps--][node]);
        }
        for (size_t i = seenAt[node]; i < walk.size(); i++) arcs[walk[i]].room--, arcs[walk[i] ^ 1].room++;
        return true;
    }
    bool sendMore() override {
        if (Flow::sendMore()) return true;
        for (size_t i = 0; i < roads.size(); i++) arcs[2 * i].cost -= roads[i].w, arcs[2 * i + 1].cost += roads[i].w;
        for (int node = 0, idle = 0; idle <= sink; node = (node + 1) % (sink + 1)) idle = improveThrough(node) ? 0 : idle + 1;
        return false;
    }
};

int main() { return Mistake().run(); }
