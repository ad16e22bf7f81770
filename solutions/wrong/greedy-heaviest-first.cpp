// Matches by the heaviest roads, then hangs each district left over on its heaviest road with room.
#include "../base/city.hpp"

int main() {
    City city;
    city.sortHeaviestFirst();
    Choice choice(city);
    for (const int cap : {1, city.k}) {
        for (const Road& road : city.roads) {
            const int a = choice.degree[road.u], b = choice.degree[road.v];
            if (std::min(a, b) == 0 && std::max(a, b) < cap) choice.add(road);
        }
    }
    return printChoice(city, choice);
}
