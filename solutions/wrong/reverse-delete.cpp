// Starts with all roads open and closes the lightest while both its districts keep another.
#include "../base/city.hpp"

int main() {
    City city;
    city.sortHeaviestFirst();
    Choice choice(city);
    for (const Road& road : city.roads) choice.add(road);
    for (int index = city.m - 1; index >= 0; index--) {
        const Road& road = city.roads[index];
        if (choice.degree[road.u] > 1 && choice.degree[road.v] > 1) choice.add(road, -1);
    }
    if (*std::max_element(choice.degree.begin(), choice.degree.end()) > city.k) return printAnswer(false, 0, 0);
    return printChoice(city, choice);
}
