// Queues nodes again in a heap, on the textbook reduction of lower bounds, with the source on the right.
#include "../base/bounds.hpp"
#include "../base/heap.hpp"

int main() {
    Heap<Bounds> flow;
    flow.swapSides();
    return flow.run();
}
