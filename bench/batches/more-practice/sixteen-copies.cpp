// Each centre is copied at most sixteen times for the assignment, whatever k is.
#include "base/assignment.hpp"
#include "base/main.hpp"

Answer solve(const City& city) {
    return Seating(withLimit(city, std::min(city.k, 16))).best();
}
