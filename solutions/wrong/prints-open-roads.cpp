// Prints the number of open roads instead of closed ones.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int print() override { return printAnswer(feasible(), choice.open, choice.scenery); }
};

int main() { return Mistake().run(); }
