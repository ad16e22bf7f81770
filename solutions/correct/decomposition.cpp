// The Dulmage-Mendelsohn decomposition settles the number of roads, and a flow then settles the scenery.
#include "../base/roles.hpp"

int main() { return Roles().run(); }
