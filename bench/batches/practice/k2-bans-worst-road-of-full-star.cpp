// For k = 2 a star that is too large loses its dullest spare road for good, and the cover is solved again.
#include "base/assignment.hpp"

Answer solve(const City& city) {
    Answer general = solveByFlow(city);
    if (city.k != 2 || !general.possible()) {
        return general;
    }
    City rest = city;
    for (int round = 0; round < 20; round++) {
        CoverAssignment problem(rest);
        Roads open = bestFirst(problem.openRoads(hungarian(problem.gain)));
        std::vector<int> used = degreesOf(city, open);
        if (*std::max_element(used.begin(), used.end()) <= 2) {
            return summarise(city, open);
        }
        std::vector<int> degree = degreesOf(city, rest.roads);
        auto worst = std::find_if(open.rbegin(), open.rend(), [&](const Road& road) {
            bool crowded = used[road.left] > 2 || used[road.right] > 2;
            return crowded && degree[road.left] > 1 && degree[road.right] > 1;
        });
        if (worst == open.rend()) {
            break;
        }
        rest.roads.erase(std::find_if(rest.roads.begin(), rest.roads.end(), [&](const Road& road) {
            return road.left == worst->left && road.right == worst->right;
        }));
    }
    return general;
}

int main() {
    return run(solve);
}
