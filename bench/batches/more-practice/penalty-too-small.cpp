// The penalty per road is 200000, which a long alternating path of scenic roads outweighs.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    Rules rules(city);
    rules.penalty = 200'000;
    return solveByFlow(city, rules);
}
