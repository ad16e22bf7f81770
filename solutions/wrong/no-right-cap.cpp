// Forgets the cap k on the right side.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int capOf(int district) override { return district > n ? n : k; }
};

int main() { return Mistake().run(); }
