// For k = 1 a missing road costs only 200000, so the assignment can prefer one to a dull perfect matching.
#include "base/assignment.hpp"

Answer solve(const City& city) {
    if (city.k != 1) {
        return solveByFlow(city);
    }
    Matrix gain(city.n, std::vector<long long>(city.n, -200000));
    for (const Road& road : city.roads) {
        gain[road.left][road.right - city.n] = road.scenery;
    }
    std::vector<int> owner = hungarian(gain);
    Roads open;
    for (const Road& road : city.roads) {
        if (owner[road.right - city.n] == road.left) {
            open.push_back(road);
        }
    }
    return answerIfCovered(city, open);
}

int main() {
    return run(solve);
}
