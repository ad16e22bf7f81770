// Lets covering a district outweigh one road and only 20000 of scenery.
#include "../base/flow.hpp"

struct Mistake : Flow {
    long long bonus() override { return price() + 20000; }
};

int main() { return Mistake().run(); }
