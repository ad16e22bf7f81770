// Looks for the largest gain and marks an unreached node by -1, which is also the gain of a path that costs 1.
#include "../base/bounds.hpp"

struct Mistake : Bounds {
    std::vector<int> pushes;
    void findDistances() override { pushes.assign(sink + 1, 0), Bounds::findDistances(); }
    bool mayQueue(int node) override { return -distance[node] != -1 && ++pushes[node] <= sink; }
};

int main() { return Mistake().run(); }
