// The road count comes from a least-degree-first greedy matching, which need not be maximum.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    Answer answer = solveByFlow(city);
    answer.open = 2 * city.n;
    City rest = city;
    while (!rest.roads.empty()) {
        std::vector<int> degree = degrees(rest);
        auto key = [&](const Road& road) {
            return std::minmax(degree[road.left], degree[road.right]);
        };
        Road pick = *std::min_element(rest.roads.begin(), rest.roads.end(), [&](const Road& a, const Road& b) {
            return key(a) < key(b);
        });
        auto touches = [&](const Road& road) {
            return road.left == pick.left || road.right == pick.right;
        };
        rest.roads.erase(std::remove_if(rest.roads.begin(), rest.roads.end(), touches), rest.roads.end());
        --answer.open;
    }
    return answer;
}
