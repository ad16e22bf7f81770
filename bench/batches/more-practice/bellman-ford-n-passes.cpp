// Bellman-Ford makes n + 2 passes although the network has 2n + 2 nodes.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    return solveWithSearch(city, [&](const Network& network) {
        Paths paths(network);
        bool changed = true;
        for (int pass = 0; pass < city.n + 2 && changed; ++pass) {
            changed = false;
            for (std::size_t id = 0; id < network.arcs.size(); ++id) {
                changed |= paths.relax(network, id);
            }
        }
        return paths;
    });
}
