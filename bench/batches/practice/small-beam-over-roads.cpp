// The small branch decides the roads one by one and keeps only the 1000 most promising partial choices.
#include <array>
#include "base/flow.hpp"

struct State {
    std::array<std::uint8_t, 20> degree;
    int covered;
    Answer value;
};

Answer solve(const City& city) {
    if (!isSmall(city)) {
        return solveByFlow(city);
    }
    std::vector<State> beam{{{}, 0, {city.m(), 0}}};
    std::vector<int> remaining = degreesOf(city, city.roads);
    for (const Road& road : city.roads) {
        remaining[road.left]--;
        remaining[road.right]--;
        std::vector<State> next;
        for (State state : beam) {
            int left = state.degree[road.left];
            int right = state.degree[road.right];
            if (left + remaining[road.left] > 0 && right + remaining[road.right] > 0) {
                next.push_back(state);
            }
            if (std::min(left, right) == 0 && std::max(left, right) < city.k) {
                state.covered += (left == 0) + (right == 0);
                state.degree[road.left]++;
                state.degree[road.right]++;
                state.value.closed--;
                state.value.total += road.scenery;
                next.push_back(state);
            }
        }
        std::stable_sort(next.begin(), next.end(), [](const State& a, const State& b) {
            return std::make_pair(a.covered + a.value.closed, a.value.total) >
                   std::make_pair(b.covered + b.value.closed, b.value.total);
        });
        next.resize(std::min<std::size_t>(next.size(), 1000));
        beam = next;
    }
    Answer best = FACELESS;
    for (const State& state : beam) {
        if (state.covered == 2 * city.n) {
            best = better(best, state.value);
        }
    }
    return best;
}

int main() {
    return run(solve);
}
