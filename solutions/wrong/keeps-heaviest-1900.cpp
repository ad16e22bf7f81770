// Drops the lightest roads of a large input.
#include "../base/flow.hpp"

int main() {
    Flow flow;
    flow.sortHeaviestFirst();
    if (flow.m > 1900) flow.roads.resize(1900);
    return flow.run();
}
