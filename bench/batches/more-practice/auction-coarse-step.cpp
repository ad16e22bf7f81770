// The auction for the perfect-matching case ends with a step of 1/4 instead of one below 1/n.
#include "base/assignment.hpp"
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (city.n == 1 || matchingSize(city) < city.n) {
        return solveByFlow(city);
    }
    Matrix gain = sceneryMatrix(city, -2'000'000);
    std::vector<Cost> price(city.n);
    std::vector<int> choice(city.n);
    for (Cost step = 1 << 20; step >= 1; step /= 4) {
        std::vector<int> owner(city.n, -1);
        for (int first = 0; first < city.n; ++first) {
            for (int bidder = first; bidder >= 0;) {
                Cost best = -INFINITE;
                Cost second = -INFINITE;
                for (int item = 0; item < city.n; ++item) {
                    Cost value = 4 * gain[bidder][item] - price[item];
                    second = std::max(second, std::min(best, value));
                    if (value > best) {
                        best = value;
                        choice[bidder] = item;
                    }
                }
                price[choice[bidder]] += best - second + step;
                bidder = std::exchange(owner[choice[bidder]], bidder);
            }
        }
    }
    return {true, city.n, gainOf(gain, choice)};
}
