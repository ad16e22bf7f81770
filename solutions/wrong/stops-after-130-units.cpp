// Assumes that at most 130 roads stay open.
#include "../base/flow.hpp"

struct Mistake : Flow {
    int sent = 0;
    bool sendMore() override { return sent++ < 130 && Flow::sendMore(); }
};

int main() { return Mistake().run(); }
