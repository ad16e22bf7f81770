// Guesses FACELESS for every input.
#include "../base/city.hpp"

int main() { return printAnswer(false, 0, 0); }
