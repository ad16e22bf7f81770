// Uses Levit's algorithm, which is exponential in the worst case.
#include "../base/queues.hpp"

int main() { return Deque<Flow, SCANNED_FIRST>().run(); }
