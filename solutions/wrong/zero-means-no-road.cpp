// Stores scenery in a matrix where 0 stands for no road.
#include "../base/flow.hpp"

int main() {
    Flow flow;
    flow.keepRoads([](const Road& road) { return road.w > 0; });
    return flow.run();
}
