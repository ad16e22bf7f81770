// Puts small labels first in SPFA's queue, with the newest arc first and the source on the right.
#include "../base/queues.hpp"

int main() { return Deque<Flow, SMALL_LABEL_FIRST>().fromTheRightNewestFirst().run(); }
