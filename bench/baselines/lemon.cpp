// The problem as a circulation with lower bounds, solved by LEMON's network simplex.
#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include <cstdio>

int main() {
    typedef lemon::SmartDigraph Graph;
    int n, m, k;
    if (std::scanf("%d %d %d", &n, &m, &k) != 3) return 1;
    const long long price = 2LL * n * 10000 + 1;
    Graph graph;
    Graph::ArcMap<int> lower(graph), upper(graph);
    Graph::ArcMap<long long> cost(graph);
    for (int node = 0; node <= 2 * n; node++) graph.addNode();
    const auto addArc = [&](int from, int to, int least, int most, long long each) {
        const Graph::Arc arc = graph.addArc(graph.nodeFromId(from), graph.nodeFromId(to));
        lower[arc] = least, upper[arc] = most, cost[arc] = each;
    };
    for (int road = 0, u, v, w; road < m && std::scanf("%d %d %d", &u, &v, &w) == 3; road++) addArc(u, v, 0, 1, price - w);
    for (int left = 1; left <= n; left++) addArc(0, left, 1, k, 0), addArc(n + left, 0, 1, k, 0);

    lemon::NetworkSimplex<Graph, int, long long> simplex(graph);
    if (simplex.lowerMap(lower).upperMap(upper).costMap(cost).run() != simplex.OPTIMAL) return std::puts("FACELESS") < 0;
    const long long open = (simplex.totalCost() + price - 1) / price;
    std::printf("%lld %lld\n", m - open, open * price - simplex.totalCost());
}
