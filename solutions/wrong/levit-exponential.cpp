// Uses Levit's algorithm, which is exponential in the worst case.
#include "../base/levit.hpp"

int main() { return Levit().run(); }
