// The Hungarian method and three reductions to it.
#pragma once
#include "matching.hpp"

using Matrix = std::vector<std::vector<Cost>>;
constexpr Cost NO_ROAD = -1'000'000'000'000;

// The column of each row in an assignment of greatest gain. Needs at least as many columns as rows.
inline std::vector<int> assign(const Matrix& gain) {
    int rows = gain.size();
    int columns = rows == 0 ? 0 : gain[0].size();
    std::vector<Cost> rowLabel(rows);
    std::vector<Cost> columnLabel(columns + 1);
    std::vector<int> owner(columns + 1, -1);
    for (int start = 0; start < rows; ++start) {
        std::vector<Cost> slack(columns + 1, INFINITE);
        std::vector<int> previous(columns + 1, columns);
        std::vector<char> used(columns + 1);
        int current = columns;
        owner[current] = start;
        while (owner[current] >= 0) {
            used[current] = true;
            int row = owner[current];
            int next = columns;
            for (int column = 0; column < columns; ++column) {
                if (used[column]) {
                    continue;
                }
                Cost reduced = -gain[row][column] - rowLabel[row] - columnLabel[column];
                if (reduced < slack[column]) {
                    slack[column] = reduced;
                    previous[column] = current;
                }
                if (slack[column] < slack[next]) {
                    next = column;
                }
            }
            Cost step = slack[next];
            for (int column = 0; column <= columns; ++column) {
                if (used[column]) {
                    rowLabel[owner[column]] += step;
                    columnLabel[column] -= step;
                } else {
                    slack[column] -= step;
                }
            }
            current = next;
        }
        for (; current != columns; current = previous[current]) {
            owner[current] = owner[previous[current]];
        }
    }
    std::vector<int> choice(rows);
    for (int column = 0; column < columns; ++column) {
        if (owner[column] >= 0) {
            choice[owner[column]] = column;
        }
    }
    return choice;
}

inline Matrix sceneryMatrix(const City& city, Cost missing = NO_ROAD) {
    Matrix gain(city.n, std::vector<Cost>(city.n, missing));
    for (const Road& road : city.roads) {
        gain[road.left][road.right - city.n] = road.scenery;
    }
    return gain;
}

inline Cost gainOf(const Matrix& gain, const std::vector<int>& choice) {
    Cost total = 0;
    for (std::size_t row = 0; row < gain.size(); ++row) {
        total += gain[row][choice[row]];
    }
    return total;
}

inline Answer bestPerfectMatching(const City& city) {
    Matrix gain = sceneryMatrix(city);
    Cost total = gainOf(gain, assign(gain));
    return total < 0 ? FACELESS : Answer{true, city.n, total};
}

// The greatest scenery at each district, or -1 where it has no road.
inline std::vector<Cost> bestScenery(const City& city) {
    std::vector<Cost> best(2 * city.n, -1);
    for (const Road& road : city.roads) {
        best[road.left] = std::max<Cost>(best[road.left], road.scenery);
        best[road.right] = std::max<Cost>(best[road.right], road.scenery);
    }
    return best;
}

// With no degree limit: a maximum matching, plus the best road of each district that it leaves out.
inline Answer unlimitedCover(const City& city, const std::vector<Cost>& best) {
    if (*std::min_element(best.begin(), best.end()) < 0) {
        return FACELESS;
    }
    Matrix gain(city.n, std::vector<Cost>(city.n, NO_ROAD));
    for (const Road& road : city.roads) {
        gain[road.left][road.right - city.n] = road.scenery - best[road.left] - best[road.right];
    }
    Answer answer{true, 2 * city.n, std::accumulate(best.begin(), best.end(), Cost{0})};
    std::vector<int> choice = assign(gain);
    for (int row = 0; row < city.n; ++row) {
        if (gain[row][choice[row]] != NO_ROAD) {
            --answer.open;
            answer.scenery += gain[row][choice[row]];
        }
    }
    return answer;
}

// Leaves and paired left districts are guests; each takes one seat at a centre or a paired right district.
struct Seating {
    struct Seat {
        int host;
        bool first;
    };
    std::vector<Role> role;
    std::vector<int> guests;
    std::vector<Seat> seats;
    Matrix scenery;

    explicit Seating(const City& city) : role(roles(city)), scenery(2 * city.n, std::vector<Cost>(2 * city.n, -1)) {
        std::vector<int> offers(2 * city.n);
        for (const Road& road : city.roads) {
            for (int guest : {road.left, road.right}) {
                int host = road.other(guest);
                bool paired = guest < city.n && role[guest] == Role::Paired && role[host] == Role::Paired;
                if (paired || role[guest] == Role::Leaf) {
                    scenery[guest][host] = road.scenery;
                    ++offers[host];
                }
            }
        }
        for (int district = 0; district < 2 * city.n; ++district) {
            if (role[district] == Role::Leaf || (role[district] == Role::Paired && district < city.n)) {
                guests.push_back(district);
                continue;
            }
            int count = role[district] == Role::Centre ? std::min(city.k, offers[district]) : 1;
            for (int copy = 0; copy < count; ++copy) {
                seats.push_back({district, copy == 0});
            }
        }
    }

    // The bonus on each first seat gives every host a road.
    Answer best(Cost bonus = 100'000'000) const {
        if (seats.size() < guests.size()) {
            return FACELESS;
        }
        Matrix gain;
        for (int guest : guests) {
            gain.emplace_back();
            for (const Seat& seat : seats) {
                Cost value = scenery[guest][seat.host];
                gain.back().push_back(value < 0 ? NO_ROAD : value + (seat.first ? bonus : 0));
            }
        }
        std::vector<int> choice = assign(gain);
        Answer answer{true, static_cast<Cost>(guests.size()), 0};
        for (std::size_t row = 0; row < guests.size(); ++row) {
            Cost value = scenery[guests[row]][seats[choice[row]].host];
            if (value < 0) {
                return FACELESS;
            }
            answer.scenery += value;
        }
        return answer;
    }
};
