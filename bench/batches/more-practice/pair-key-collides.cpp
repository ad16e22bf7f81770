// Roads are kept in a map under the key 99u + v, which two different roads can share.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    std::map<int, Road> byKey;
    for (const Road& road : city.roads) {
        byKey[99 * road.left + road.right] = road;
    }
    City stored{city.n, city.k, {}};
    for (const auto& entry : byKey) {
        stored.roads.push_back(entry.second);
    }
    return solveByFlow(stored);
}
