// It backtracks whenever n <= 10, forgetting that only the first subtask also limits m to 20.
#include <vector>

#include "base/reward.hpp"

struct Search {
    const City& city;
    Lists incident;
    std::vector<int> degree;
    Answer best;

    void extend(int district, int closed, Cost scenery) {
        if (district == 2 * city.n) {
            Answer found{true, closed, scenery};
            best = isBetter(found, best) ? found : best;
            return;
        }
        if (degree[district] > 0) {
            extend(district + 1, closed, scenery);
            return;
        }
        for (int id : incident[district]) {
            const Road& road = city.roads[id];
            int other = road.other(district);
            if (degree[other] < city.k) {
                degree[district]++;
                degree[other]++;
                extend(district + 1, closed - 1, scenery + road.scenery);
                degree[district]--;
                degree[other]--;
            }
        }
    }
};

Answer solve(const City& city) {
    if (city.n > 10) {
        return solveExactly(city);
    }
    Search search{city, incidentRoads(city), std::vector<int>(2 * city.n), FACELESS};
    search.extend(0, city.m(), 0);
    return search.best;
}

int main() {
    return run(solve);
}
