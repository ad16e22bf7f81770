// Uses Levit's algorithm with the newest arc first and the source on the right.
#include "../base/queues.hpp"

int main() { return Deque<Flow, SCANNED_FIRST>().fromTheRightNewestFirst().run(); }
