// Puts small labels first in SPFA's queue, on the textbook reduction of lower bounds.
#include "../base/queues.hpp"

int main() { return Deque<Bounds, SMALL_LABEL_FIRST>().run(); }
