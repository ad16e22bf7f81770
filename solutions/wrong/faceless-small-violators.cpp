// Tests Hall's condition only for sets with at most two neighbours.
#include "../base/flow.hpp"

struct Mistake : Flow {
    bool overloads(int a, int b) {
        int captives = 0;
        for (int district = a <= n ? n + 1 : 1, last = district + n - 1; district <= last; district++) {
            bool captive = true;
            for (const int arc : arcsFrom[district]) {
                const int to = arcs[arc].to;
                captive = captive && (to == a || to == b || to == source || to == sink);
            }
            captives += captive;
        }
        return captives > (a == b ? k : 2 * k);
    }
    bool feasible() override {
        for (int a = 1; a <= 2 * n; a++) {
            if (arcsFrom[a].size() == 2) return false;
            for (int b = a; b <= (a <= n ? n : 2 * n); b++) {
                if (overloads(a, b)) return false;
            }
        }
        return true;
    }
};

int main() { return Mistake().run(); }
