// Subtask 3 (k = n): each district takes its best road, and a matching saves where two can share one.
#include "../base/assignment.hpp"
#include "../base/city.hpp"

int main() {
    const City city;
    const int n = city.n;
    const long long price = city.safePrice();
    std::vector<long long> best(2 * n + 1, -1);
    for (const Road& road : city.roads) {
        for (const int end : {road.u, road.v}) best[end] = std::max<long long>(best[end], road.w);
    }
    Table saving = emptyTable(n);
    for (const Road& road : city.roads) saving[road.u - 1][road.v - n - 1] = price + road.w - best[road.u] - best[road.v];
    long long open = 2 * n, scenery = 0;
    for (int district = 1; district <= 2 * n; district++) scenery += best[district];
    const std::vector<int> rowOf = bestAssignment(saving);
    for (int column = 0; column < n; column++) {
        if (saving[rowOf[column]][column] == 0) continue;
        open--;
        scenery += saving[rowOf[column]][column] - price;
    }
    return printAnswer(std::count(best.begin() + 1, best.end(), -1) == 0, city.m - open, scenery);
}
