// The assignment has room for 605 columns, too few for the copies of all centres.
#include "base/assignment.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    Seating seating(city);
    if (seating.seats.size() > 605) {
        seating.seats.resize(605);
    }
    return seating.best();
}
