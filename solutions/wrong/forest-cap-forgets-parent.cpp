// Its branch for forests lets a district keep k children and the road to its parent too.
#include "../base/tree.hpp"

struct Mistake : Tree {
    int childrenBesideParent() override { return k; }
};

int main() {
    Mistake tree;
    bool isForest = true;
    tree.findCycles([&](const Road&, bool closesCycle) { isForest = isForest && !closesCycle; });
    return isForest ? tree.runOnTrees() : tree.run();
}
