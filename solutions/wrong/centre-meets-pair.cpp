// Keeps the roads from a centre to a district that should have a partner of its own.
#include "../base/roles.hpp"

struct Mistake : Roles {
    bool usable(Role a, Role b) override { return a != CENTRE || b != CENTRE; }
};

int main() { return Mistake().run(); }
