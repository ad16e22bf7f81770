// Maximises scenery and forgets the number of components.
#include "../base/flow.hpp"

struct Mistake : Flow {
    long long price() override { return 0; }
};

int main() { return Mistake().run(); }
