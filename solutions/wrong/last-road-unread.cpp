// Reads the roads with i < m counted from 1, and so misses the last.
#include "../base/flow.hpp"

int main() {
    Flow flow;
    flow.roads.pop_back();
    return flow.run();
}
