// Cost scaling multiplies the costs by n instead of the node count, so a long cycle that gains 1 can survive.
#include <algorithm>
#include <vector>

#include "base/quota.hpp"
#include "base/scaling.hpp"

void improve(const City& city, Network& net) {
    for (Arc& arc : net.arcs) {
        arc.cost *= city.n;
    }
    std::vector<Cost> price(net.size());
    Cost epsilon = static_cast<Cost>(MAX_SCENERY) * city.n;
    while (epsilon > 1) {
        epsilon = std::max<Cost>(1, epsilon / 4);
        refine(net, price, epsilon);
    }
}

Answer solve(const City& city) {
    return solveByImproving(city, improve);
}

int main() {
    return run(solve);
}
