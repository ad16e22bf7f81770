// For k = 2, wants a second matching to take all that one fixed maximum matching has left out.
#include "../base/roles.hpp"

struct Mistake : Roles {
    bool feasible() override {
        if (k != 2) return Flow::feasible();
        const std::vector<int> firstMate = mate;
        std::fill(mate.begin(), mate.end(), 0);
        for (int district = 1; district <= 2 * n; district++) {
            std::vector<char> seen(2 * n + 1);
            if (!firstMate[district] && !match(district, seen)) return false;
        }
        return true;
    }
};

int main() { return Mistake().run(); }
