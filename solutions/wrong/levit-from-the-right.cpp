// Uses Levit's algorithm with the newest arc first and the source on the right.
#include "../base/levit.hpp"

int main() {
    Levit flow;
    flow.newestArcFirst = true;
    for (Road& road : flow.roads) road = {road.v - flow.n, road.u + flow.n, road.w};
    return flow.run();
}
