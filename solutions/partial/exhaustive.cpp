// Subtask 1: tries every set of roads within the cap. A smallest cover has no cycle by itself.
#include "../base/city.hpp"

const City city;
Choice current(city), best(city);

void search(int index) {
    if (index == city.m) {
        const bool better = best.open == 0 || current.open < best.open ||
                            (current.open == best.open && current.scenery > best.scenery);
        if (better && current.covers(1, 2 * city.n)) best = current;
        return;
    }
    const Road& road = city.roads[index];
    search(index + 1);
    if (current.degree[road.u] == city.k || current.degree[road.v] == city.k) return;
    current.add(road);
    search(index + 1);
    current.add(road, -1);
}

int main() {
    search(0);
    return printChoice(city, best);
}
