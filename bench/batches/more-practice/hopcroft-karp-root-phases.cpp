// Hopcroft-Karp is stopped after sqrt(n) + 1 phases, as if the asymptotic bound were exact.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    auto adjacent = neighbours(city);
    std::vector<int> mate(2 * city.n, -1);
    std::vector<int> level;
    std::function<bool(int)> extend = [&](int left) {
        int depth = std::exchange(level[left], -1);
        for (int right : adjacent[left]) {
            if (mate[right] < 0 || (level[mate[right]] == depth + 1 && extend(mate[right]))) {
                mate[right] = left;
                mate[left] = right;
                return true;
            }
        }
        return false;
    };
    Answer answer = solveByFlow(city);
    answer.open = 2 * city.n;
    for (int phase = 0; phase * phase <= city.n; ++phase) {
        level.assign(city.n, -1);
        std::vector<int> queue;
        for (int left = 0; left < city.n; ++left) {
            if (mate[left] < 0) {
                level[left] = 0;
                queue.push_back(left);
            }
        }
        for (std::size_t head = 0; head < queue.size(); ++head) {
            for (int right : adjacent[queue[head]]) {
                if (mate[right] >= 0 && level[mate[right]] < 0) {
                    level[mate[right]] = level[queue[head]] + 1;
                    queue.push_back(mate[right]);
                }
            }
        }
        for (int left = 0; left < city.n; ++left) {
            answer.open -= mate[left] < 0 && extend(left);
        }
    }
    return answer;
}
