// Jury solution of Road Construction. Self-contained, and valid from C++03 to C++23.
//
// A maximum matching fixes the role of every district in a smallest choice (Dulmage-Mendelsohn):
//   a leaf is missed by some maximum matching, and keeps exactly one road, to a centre;
//   a centre is a neighbour of a leaf, and keeps from 1 to k roads, all to leaves;
//   the other districts, the core, are matched perfectly among themselves.
// So each leaf and each left core district is a client that picks one host: an assignment problem.
#include <cstdio>

// BEGIN limits: written from problem.json
const int MAX_N = 100, MAX_M = 2000;
const long long MAX_W = 10000;
// END limits

const int NODES = 2 * MAX_N + 1, ARCS = 2 * MAX_M + 1;
// The reward for a host's first client: more than all the scenery, so as many hosts as possible get one.
const long long FIRST_CLIENT = NODES * MAX_W + 1;
const long long UNREACHED = 1LL << 62;

enum Role { CORE, LEAF, CENTRE };

int n, m, k;
// Districts and arcs are numbered from 1, so 0 means none.
int firstArc[NODES], nextArc[ARCS], arcHead[ARCS], arcScenery[ARCS], arcCount;
int mate[NODES], visitedBy[NODES];
Role role[NODES];
int hostOf[NODES], sceneryOf[NODES], load[NODES];
// Invariant: every client has a host that maximises scenery - toll. No toll exceeds nextClientCost().
long long toll[NODES];

int readNumber() {
    int character = std::getchar(), value = 0;
    while (character != EOF && character < '0') character = std::getchar();
    for (; character >= '0'; character = std::getchar()) value = value * 10 + (character - '0');
    return value;
}

void addArc(int from, int to, int scenery) {
    arcCount++;
    arcHead[arcCount] = to;
    arcScenery[arcCount] = scenery;
    nextArc[arcCount] = firstArc[from];
    firstArc[from] = arcCount;
}

bool augmentMatching(int left, int search) {
    if (visitedBy[left] == search) return false;
    visitedBy[left] = search;
    int right = 0;
    for (int arc = firstArc[left]; arc && !right; arc = nextArc[arc]) {
        if (!mate[arcHead[arc]]) right = arcHead[arc];
    }
    for (int arc = firstArc[left]; arc && !right; arc = nextArc[arc]) {
        if (augmentMatching(mate[arcHead[arc]], search)) right = arcHead[arc];
    }
    if (!right) return false;
    mate[left] = right;
    mate[right] = left;
    return true;
}

void markLeaf(int leaf) {
    role[leaf] = LEAF;
    for (int arc = firstArc[leaf]; arc; arc = nextArc[arc]) {
        const int centre = arcHead[arc];
        if (role[centre] == CENTRE) continue;
        role[centre] = CENTRE;
        markLeaf(mate[centre]);
    }
}

bool isClient(int district) { return role[district] == LEAF || (role[district] == CORE && district <= n); }
bool hasRoom(int host) { return load[host] < (role[host] == CENTRE ? k : 1); }
long long nextClientCost(int host) { return load[host] == 0 ? 0 : FIRST_CLIENT; }

// One shortest-path search over the hosts, for a chain of moves that makes room for a new client.
struct Search {
    long long distance[NODES];
    int mover[NODES], moverScenery[NODES];
    int frontier[NODES], frontierSize;

    Search() : frontier(), frontierSize(0) {
        for (int host = 1; host <= 2 * n; host++) distance[host] = UNREACHED;
    }

    void offerMoves(int client, long long base) {
        const Role wanted = role[client] == LEAF ? CENTRE : CORE;
        for (int arc = firstArc[client]; arc; arc = nextArc[arc]) {
            const int host = arcHead[arc];
            const long long through = base + toll[host] - arcScenery[arc];
            if (through >= distance[host] || role[host] != wanted) continue;
            if (distance[host] == UNREACHED) frontier[frontierSize++] = host;
            distance[host] = through;
            mover[host] = client;
            moverScenery[host] = arcScenery[arc];
        }
    }

    int takeNearest() {
        int best = 0;
        for (int i = 1; i < frontierSize; i++) {
            if (distance[frontier[i]] < distance[frontier[best]]) best = i;
        }
        const int host = frontier[best];
        frontier[best] = frontier[--frontierSize];
        return host;
    }
};

bool place(int newClient) {
    Search search;
    search.offerMoves(newClient, 0);
    int last = 0;
    long long cheapest = UNREACHED;
    while (search.frontierSize > 0) {
        const int host = search.takeNearest();
        const long long base = search.distance[host] - toll[host];
        if (search.distance[host] >= cheapest) break;
        if (hasRoom(host) && base + nextClientCost(host) < cheapest) {
            cheapest = base + nextClientCost(host);
            last = host;
        }
        for (int arc = firstArc[host]; arc; arc = nextArc[arc]) {
            const int client = arcHead[arc];
            if (hostOf[client] == host) search.offerMoves(client, base + sceneryOf[client]);
        }
    }
    if (!last) return false;
    for (int host = 1; host <= 2 * n; host++) {
        if (search.distance[host] < cheapest) toll[host] += cheapest - search.distance[host];
    }
    load[last]++;
    while (last) {
        const int client = search.mover[last], vacated = hostOf[client];
        hostOf[client] = last;
        sceneryOf[client] = search.moverScenery[last];
        last = vacated;
    }
    return true;
}

int main() {
    n = readNumber();
    m = readNumber();
    k = readNumber();
    for (int road = 0; road < m; road++) {
        const int u = readNumber(), v = readNumber(), w = readNumber();
        addArc(u, v, w);
        addArc(v, u, w);
    }
    for (int left = 1; left <= n; left++) augmentMatching(left, left);
    for (int district = 1; district <= 2 * n; district++) {
        if (!mate[district]) markLeaf(district);
    }

    int open = 0;
    for (int district = 1; district <= 2 * n; district++) {
        if (!isClient(district)) continue;
        if (!place(district)) {
            std::puts("FACELESS");
            return 0;
        }
        open++;
    }
    long long scenery = 0;
    for (int district = 1; district <= 2 * n; district++) scenery += sceneryOf[district];
    std::printf("%d %lld\n", m - open, scenery);
    return 0;
}
