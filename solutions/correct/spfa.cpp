// Minimum-cost flow with a plain SPFA and no tuning: the time limit must let this pass.
#include "../base/flow.hpp"

int main() { return Flow().run(); }
