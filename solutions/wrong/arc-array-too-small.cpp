// Sizes the arc array for the roads and one arc pair per district, 4400, but needs two pairs.
#include "../base/flow.hpp"

struct Mistake : Flow {
    bool sendMore() override {
        std::vector<Arc> stored(4400);
        stored.at(arcs.size() - 1) = arcs.back();
        return Flow::sendMore();
    }
};

int main() { return Mistake().run(); }
