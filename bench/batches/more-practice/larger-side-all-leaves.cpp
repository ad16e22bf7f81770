// In a component with one side over twice the other, every district of the larger side is made a leaf.
#include "base/flow.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    Rules rules(city);
    for (const auto& part : components(city)) {
        int left = countLeft(city, part);
        int right = part.size() - left;
        for (int district : part) {
            if (district < city.n ? left > 2 * right : right > 2 * left) {
                rules.limit[district] = 1;
            }
        }
    }
    return solveByFlow(city, rules);
}
