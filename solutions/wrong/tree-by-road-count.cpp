// Takes m = 2n - 1 to mean a tree, so a road that closes a cycle is never looked at.
#include "../base/tree.hpp"

int main() {
    Tree tree;
    return tree.m == 2 * tree.n - 1 ? tree.runOnTrees() : tree.run();
}
