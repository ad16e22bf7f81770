// Lets a centre take twice the average number of leaves on its side, and more only where that is infeasible.
#include "../base/roles.hpp"

struct Mistake : Roles {
    Flow plain = *this;

    int countOf(Role wanted, int first) { return std::count(&role[first], &role[first] + n, wanted); }

    int capOf(int district) override {
        if (role[district] != CENTRE) return 1;
        const int centres = countOf(CENTRE, district <= n ? 1 : n + 1), leaves = countOf(LEAF, district <= n ? n + 1 : 1);
        return std::min(k, 2 * ((leaves + centres - 1) / centres));
    }

    int print() override { return feasible() ? Flow::print() : plain.run(); }
};

int main() { return Mistake().run(); }
