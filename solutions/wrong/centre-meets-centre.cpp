// Keeps the roads between two centres, which add scenery and lose a component.
#include "../base/roles.hpp"

struct Mistake : Roles {
    bool usable(Role a, Role b) override { return (a == PAIRED) == (b == PAIRED); }
};

int main() { return Mistake().run(); }
