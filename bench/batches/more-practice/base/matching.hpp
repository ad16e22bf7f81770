// Maximum matching, the feasibility test and the Dulmage-Mendelsohn roles of the districts.
#pragma once
#include "problem.hpp"

// The partner of each district, or -1.
inline std::vector<int> maximumMatching(const City& city) {
    auto adjacent = neighbours(city);
    std::vector<int> mate(2 * city.n, -1);
    std::vector<bool> seen;
    std::function<bool(int)> extend = [&](int left) {
        for (int right : adjacent[left]) {
            if (seen[right]) {
                continue;
            }
            seen[right] = true;
            if (mate[right] < 0 || extend(mate[right])) {
                mate[right] = left;
                mate[left] = right;
                return true;
            }
        }
        return false;
    };
    for (int left = 0; left < city.n; ++left) {
        seen.assign(2 * city.n, false);
        extend(left);
    }
    return mate;
}

inline int matchingSize(const City& city) {
    std::vector<int> mate = maximumMatching(city);
    return city.n - std::count(mate.begin(), mate.end(), -1) / 2;
}

// Whether each district can pick a neighbour so that none is picked more than k times.
inline bool coverable(const City& city) {
    auto adjacent = neighbours(city);
    std::vector<std::vector<int>> guests(2 * city.n);
    std::vector<bool> seen;
    std::function<bool(int)> place = [&](int district) {
        for (int host : adjacent[district]) {
            if (seen[host]) {
                continue;
            }
            seen[host] = true;
            if (static_cast<int>(guests[host].size()) < city.k) {
                guests[host].push_back(district);
                return true;
            }
            for (int& guest : guests[host]) {
                if (place(guest)) {
                    guest = district;
                    return true;
                }
            }
        }
        return false;
    };
    for (int district = 0; district < 2 * city.n; ++district) {
        seen.assign(2 * city.n, false);
        if (!place(district)) {
            return false;
        }
    }
    return true;
}

// In a smallest cover every road joins a leaf to a centre or two paired districts.
enum class Role { Paired, Leaf, Centre };

inline std::vector<Role> roles(const City& city) {
    auto adjacent = neighbours(city);
    std::vector<int> mate = maximumMatching(city);
    std::vector<Role> role(2 * city.n, Role::Paired);
    std::vector<int> queue;
    for (int district = 0; district < 2 * city.n; ++district) {
        if (mate[district] < 0) {
            queue.push_back(district);
        }
    }
    for (std::size_t head = 0; head < queue.size(); ++head) {
        role[queue[head]] = Role::Leaf;
        for (int next : adjacent[queue[head]]) {
            if (role[next] == Role::Paired) {
                role[next] = Role::Centre;
                queue.push_back(mate[next]);
            }
        }
    }
    return role;
}
