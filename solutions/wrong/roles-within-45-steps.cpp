// Follows an alternating path from an unmatched district for only 45 steps.
#include "../base/roles.hpp"

struct Mistake : Roles {
    int deepestLeaf() override { return 45; }
};

int main() { return Mistake().run(); }
