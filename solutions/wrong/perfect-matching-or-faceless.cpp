// Guesses FACELESS whenever no perfect matching exists.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int capOf(int) override { return 1; }
};

int main() { return Mistake().run(); }
