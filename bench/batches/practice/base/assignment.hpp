// The cover without a degree limit as an assignment problem: unmatched districts take their best road.
#pragma once
#include "flow.hpp"

using Matrix = std::vector<std::vector<long long>>;

// Returns the row given to each column in an assignment of greatest gain.
inline std::vector<int> hungarian(const Matrix& gain) {
    int n = static_cast<int>(gain.size());
    std::vector<long long> rowPrice(n);
    std::vector<long long> columnPrice(n + 1);
    std::vector<int> owner(n + 1, -1);
    for (int row = 0; row < n; row++) {
        std::vector<long long> slack(n + 1, UNREACHED);
        std::vector<int> previous(n + 1);
        std::vector<char> done(n + 1);
        int column = n;
        owner[n] = row;
        while (owner[column] >= 0) {
            done[column] = true;
            int next = -1;
            for (int j = 0; j < n; j++) {
                if (done[j]) {
                    continue;
                }
                long long reduced = -gain[owner[column]][j] - rowPrice[owner[column]] - columnPrice[j];
                if (reduced < slack[j]) {
                    slack[j] = reduced;
                    previous[j] = column;
                }
                if (next < 0 || slack[j] < slack[next]) {
                    next = j;
                }
            }
            long long step = slack[next];
            for (int j = 0; j <= n; j++) {
                if (done[j]) {
                    rowPrice[owner[j]] += step;
                    columnPrice[j] -= step;
                } else {
                    slack[j] -= step;
                }
            }
            column = next;
        }
        for (; column != n; column = previous[column]) {
            owner[column] = owner[previous[column]];
        }
    }
    owner.pop_back();
    return owner;
}

// Needs a city with no isolated district.
struct CoverAssignment {
    City city;
    Roads favourite;
    Matrix gain;

    explicit CoverAssignment(const City& given) : city(given), gain(given.n, std::vector<long long>(given.n)) {
        for (const Roads& roads : roadsByDistrict(city)) {
            favourite.push_back(bestFirst(roads).front());
        }
        for (const Road& road : city.roads) {
            int lost = favourite[road.left].scenery + favourite[road.right].scenery;
            gain[road.left][road.right - city.n] = ROAD_PRICE + road.scenery - lost;
        }
    }

    Roads openRoads(const std::vector<int>& owner) const {
        Roads open;
        for (const Road& road : city.roads) {
            if (owner[road.right - city.n] == road.left && gain[road.left][road.right - city.n] > 0) {
                open.push_back(road);
            }
        }
        std::vector<int> degree = degreesOf(city, open);
        for (int district = 0; district < 2 * city.n; district++) {
            if (degree[district] == 0) {
                open.push_back(favourite[district]);
            }
        }
        return open;
    }
};

// One auction phase; the result is within n * epsilon of the best gain if the bids do not run out.
inline std::vector<int> auction(const Matrix& gain, std::vector<double>& price, double epsilon, long long bids) {
    int n = static_cast<int>(gain.size());
    std::vector<int> owner(n, -1);
    std::deque<int> waiting(n);
    std::iota(waiting.begin(), waiting.end(), 0);
    while (!waiting.empty() && bids-- > 0) {
        int row = waiting.front();
        waiting.pop_front();
        int choice = 0;
        double first = -1e18;
        double second = -1e18;
        for (int column = 0; column < n; column++) {
            double value = gain[row][column] - price[column];
            second = std::max(second, std::min(first, value));
            if (value > first) {
                first = value;
                choice = column;
            }
        }
        price[choice] += (n > 1 ? first - second : 0) + epsilon;
        if (owner[choice] >= 0) {
            waiting.push_back(owner[choice]);
        }
        owner[choice] = row;
    }
    return owner;
}
