// The bonus for covering a district beats the road penalty by only one road's scenery.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    Rules rules(city);
    rules.bonus = rules.penalty + 10'001;
    return solveByFlow(city, rules);
}
