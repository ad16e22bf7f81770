// A centre's first seat earns only 10001, so a chain of better roads can leave a centre with none.
#include "base/assignment.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    if (!coverable(city)) {
        return FACELESS;
    }
    return Seating(city).best(10'001);
}
