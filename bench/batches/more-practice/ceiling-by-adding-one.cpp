// The road count is recovered as cost / penalty + 1, one too many when the best scenery is zero.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    Rules rules(city);
    Answer answer = solveByFlow(city, rules);
    Cost cost = answer.open * rules.penalty - answer.scenery;
    Cost count = cost / rules.penalty + 1;
    return {answer.feasible, count, count * rules.penalty - cost};
}
