// The arc pool has room for one terminal arc per district instead of two, so the last arcs are lost.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    constexpr std::size_t POOL = 2 * (2000 + 200) + 10;
    Network network(city);
    for (std::size_t id = POOL; id < network.arcs.size(); ++id) {
        network.arcs[id].capacity = 0;
    }
    minimise(network);
    return answerIfCovering(openRoads(city, network));
}
