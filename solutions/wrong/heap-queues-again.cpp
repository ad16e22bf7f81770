// Runs Dijkstra without potentials, and queues a node again whenever a negative arc improves it.
#include "../base/flow.hpp"
#include "../base/heap.hpp"

int main() { return Heap<Flow>().run(); }
