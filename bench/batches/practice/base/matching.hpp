// Unweighted matchings and necessary conditions for a cover.
#pragma once
#include "flow.hpp"

// Gives districts of one side a neighbour each, with at most `capacity` of them at any neighbour.
struct Placement {
    std::vector<Roads> at;
    std::vector<std::vector<int>> guests;
    std::vector<char> seen;
    int capacity;

    Placement(const City& city, int most) : at(roadsByDistrict(city)), guests(2 * city.n), capacity(most) {}

    bool place(int district, int depthLeft) {
        for (const Road& road : at[district]) {
            std::vector<int>& here = guests[road.other(district)];
            if (static_cast<int>(here.size()) < capacity) {
                here.push_back(district);
                return true;
            }
        }
        for (const Road& road : at[district]) {
            int host = road.other(district);
            if (depthLeft == 0 || seen[host]) {
                continue;
            }
            seen[host] = true;
            for (int& guest : guests[host]) {
                if (place(guest, depthLeft - 1)) {
                    guest = district;
                    return true;
                }
            }
        }
        return false;
    }

    int placeSide(int first, int n, int depth = 1000) {
        int placed = 0;
        for (int district = first; district < first + n; district++) {
            seen.assign(2 * n, false);
            placed += place(district, depth);
        }
        return placed;
    }
};

inline int matchingSize(const City& city) {
    return Placement(city, 1).placeSide(0, city.n);
}

// Marks the districts that some maximum matching leaves out; only these can be leaves of large stars.
inline std::vector<char> spareDistricts(const City& city) {
    std::vector<char> spare(2 * city.n);
    for (int first : {0, city.n}) {
        Placement matching(city, 1);
        for (int district = first; district < first + city.n; district++) {
            matching.seen.assign(2 * city.n, false);
            if (matching.place(district, 1000)) {
                continue;
            }
            spare[district] = true;
            for (int host = 0; host < 2 * city.n; host++) {
                if (matching.seen[host]) {
                    spare[matching.guests[host][0]] = true;
                }
            }
        }
    }
    return spare;
}

inline std::vector<std::set<int>> neighboursOf(const City& city) {
    std::vector<std::set<int>> neighbours(2 * city.n);
    for (const Road& road : city.roads) {
        neighbours[road.left].insert(road.right);
        neighbours[road.right].insert(road.left);
    }
    return neighbours;
}

// No district is isolated, and none has more than k dead ends beside it.
inline bool passesLocalChecks(const City& city) {
    std::vector<int> degree = degreesOf(city, city.roads);
    std::vector<int> deadEnds(2 * city.n);
    for (const Road& road : city.roads) {
        deadEnds[road.left] += degree[road.right] == 1;
        deadEnds[road.right] += degree[road.left] == 1;
    }
    return coversAll(city, city.roads) && *std::max_element(deadEnds.begin(), deadEnds.end()) <= city.k;
}

// In each component of `roads`, neither side is more than k times the other. Lone districts are skipped.
inline bool sidesInRatio(const City& city, const Roads& roads) {
    std::vector<int> label = componentsOf(city, roads);
    for (int root : std::set<int>(label.begin(), label.end())) {
        auto left = std::count(label.begin(), label.begin() + city.n, root);
        auto right = std::count(label.begin() + city.n, label.end(), root);
        if (left + right > 1 && std::max(left, right) > city.k * std::min(left, right)) {
            return false;
        }
    }
    return true;
}

// Reports the cheapest flow without checking that it covers every district. For k = 1 it asks for a matching.
inline Answer solveAssumingFeasible(const City& city) {
    if (city.k == 1 && matchingSize(city) < city.n) {
        return FACELESS;
    }
    return summarise(city, bestRoads(city));
}
