// The textbook reduction of lower bounds to a super source and sink, with Dijkstra on reduced costs.
#include "../base/city.hpp"
#include "../base/network.hpp"

struct Circulation : Network {
    std::vector<long long> potential;

    explicit Circulation(int nodes) : Network(nodes), potential(nodes) {}

    void findDistances() override {
        const int nodes = arcsFrom.size();
        std::vector<char> settled(nodes);
        for (;;) {
            int nearest = -1;
            for (int node = 0; node < nodes; node++) {
                if (settled[node] || distance[node] == UNREACHED) continue;
                if (nearest < 0 || distance[node] - potential[node] < distance[nearest] - potential[nearest]) nearest = node;
            }
            if (nearest < 0) break;
            settled[nearest] = true;
            for (const int arc : arcsFrom[nearest]) relax(nearest, arc);
        }
        potential = distance;
    }
};

int main() {
    const City city;
    const int n = city.n, hub = 2 * n + 1;
    const long long price = city.safePrice();
    Circulation network(2 * n + 3);
    for (const Road& road : city.roads) network.addArc(road.u, road.v, 1, price - road.w);
    for (int left = 1; left <= n; left++) {
        network.addArc(network.source, left, 1, 0);
        network.addArc(hub, left, city.k - 1, 0);
        network.addArc(n + left, network.sink, 1, 0);
        network.addArc(n + left, hub, city.k - 1, 0);
    }
    int sent = 0;
    while (network.augment(Network::UNREACHED)) sent++;
    Choice choice(city);
    for (int index = 0; index < city.m; index++) choice.add(city.roads[index], network.flowOn(2 * index));
    return printAnswer(sent == n, city.m - choice.open, choice.scenery);
}
