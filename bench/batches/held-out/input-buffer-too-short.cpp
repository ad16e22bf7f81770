// The whole input is read into a buffer of 25000 bytes, although 2000 lines can take 13 bytes each.
#include <iostream>
#include <sstream>
#include <string>

#include "base/reward.hpp"

int main() {
    std::string buffer(25000, ' ');
    std::cin.read(buffer.data(), static_cast<std::streamsize>(buffer.size()));
    std::istringstream input(buffer);
    printAnswer(solveExactly(readCity(input)));
    return 0;
}
