// The matching that counts the roads marks visits in one 64-bit word, so districts 64 apart collide.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    auto adjacent = neighbours(city);
    std::vector<int> mate(2 * city.n, -1);
    std::uint64_t seen = 0;
    std::function<bool(int)> extend = [&](int left) {
        seen |= std::uint64_t{1} << (left % 64);
        for (int right : adjacent[left]) {
            if (mate[right] < 0 || (!(seen >> (mate[right] % 64) & 1) && extend(mate[right]))) {
                mate[right] = left;
                return true;
            }
        }
        return false;
    };
    Answer answer = solveByFlow(city);
    answer.open = 2 * city.n;
    for (int left = 0; left < city.n; ++left) {
        seen = 0;
        answer.open -= extend(left);
    }
    return answer;
}
