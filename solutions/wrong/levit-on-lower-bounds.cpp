// Uses Levit's algorithm on the textbook reduction of lower bounds.
#include "../base/queues.hpp"

int main() { return Deque<Bounds, SCANNED_FIRST>().run(); }
