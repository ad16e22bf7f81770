// Subtask 2 (k = 2): a matching on two copies of each district, where only the first copy earns a bonus.
#include "../base/assignment.hpp"
#include "../base/city.hpp"

int main() {
    const City city;
    const int n = city.n;
    const long long price = city.safePrice(), bonus = (2 * n + 1) * price;
    Table gain = emptyTable(2 * n);
    for (const Road& road : city.roads) {
        const int row = road.u - 1, column = road.v - n - 1;
        gain[row][column] = 2 * bonus - price + road.w;
        gain[row + n][column] = gain[row][column + n] = bonus - price + road.w;
    }
    const std::vector<int> rowOf = bestAssignment(gain);
    Choice choice(city);
    for (const Road& road : city.roads) {
        const int row = road.u - 1, column = road.v - n - 1;
        if (rowOf[column] % n == row || rowOf[column + n] == row) choice.add(road);
    }
    return printChoice(city, choice);
}
