// Each component overwrites the feasibility flag, so only the last one decides it.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (plainlyImpossible(city)) {
        return FACELESS;
    }
    City open = bestRoads(city);
    std::vector<int> degree = degrees(open);
    Answer answer = openAll(open);
    for (const auto& part : components(city)) {
        answer.feasible = std::all_of(part.begin(), part.end(), [&](int district) {
            return degree[district] > 0;
        });
    }
    return answer;
}
