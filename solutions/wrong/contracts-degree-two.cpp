// Replaces a path a-x-y-b, where x and y have degree 2, by one road a-b. That is sound only for perfect matchings.
#include "../base/flow.hpp"

int main() {
    Flow flow;
    for (Road& middle : flow.roads) {
        std::vector<Road*> atX, atY;
        for (Road& road : flow.roads) {
            if (&road != &middle && road.u == middle.u) atX.push_back(&road);
            if (&road != &middle && road.v == middle.v) atY.push_back(&road);
        }
        if (middle.u == 0 || atX.size() != 1 || atY.size() != 1) continue;
        *atX[0] = {atY[0]->u, atX[0]->v, atX[0]->w + atY[0]->w - middle.w};
        *atY[0] = {0, 0, 0};
    }
    flow.keepRoads([](const Road& road) { return road.u != 0; });
    return flow.run();
}
