// Each district's arc list holds 100 entries, leaving no room for its terminal arcs beside 100 roads.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    Network network(city);
    for (int district = 0; district < 2 * city.n; ++district) {
        if (network.out[district].size() > 100) {
            network.out[district].resize(100);
        }
    }
    minimise(network);
    return answerIfCovering(openRoads(city, network));
}
