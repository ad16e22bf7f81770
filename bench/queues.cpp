// How slow the tests make successive shortest paths, for each queue, reduction, side and order of arcs.
// Usage: queues [--steps LIMIT] [--queue NAME] INPUT...
// A cell is the worst input's millions of arcs scanned, and its CPU seconds. A run stops at LIMIT million arcs.
#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <deque>
#include <queue>
#include <string>
#include <vector>

enum Queue { FIFO, SLF, LLL, SLF_LLL, SWAP, LEVIT, DFS, HEAP, QUEUES };
const char* const QUEUE_NAMES[] = {"fifo", "slf", "lll", "slf+lll", "swap", "levit", "dfs", "heap"};
// A bonus for each first road; lower bounds through a super source and sink; the same with one hub.
enum Reduction { BONUS, BOUNDS, HUB, REDUCTIONS };
const char* const REDUCTION_NAMES[] = {"bonus", "bounds", "hub"};

struct Road {
    int u, v, w;
};

struct Input {
    int n, k;
    std::vector<Road> roads;
};

struct Run {
    static constexpr long long UNREACHED = 1LL << 60, PRICE = 2000000, FIRST_ROAD = 1000000000;
    enum State : char { UNSEEN, QUEUED, SCANNED };
    struct Arc {
        int to, room;
        long long cost;
    };
    const Queue queue;
    const long long limit;
    const int source, sink;
    long long steps = 0;
    std::vector<Arc> arcs;
    std::vector<std::vector<int>> arcsFrom;
    std::vector<long long> distance;
    std::vector<int> arcInto;
    std::vector<State> state;

    Run(const Input& input, Queue kind, Reduction reduction, bool fromRight, bool newestFirst, long long most)
        : queue(kind), limit(most), source(0), sink(2 * input.n + 3), arcsFrom(sink + 1), arcInto(sink + 1) {
        const int n = input.n, feed = 2 * n + 1, drain = reduction == HUB ? feed : feed + 1;
        for (const Road& road : input.roads) {
            addArc(fromRight ? road.v - n : road.u, fromRight ? road.u + n : road.v, 1, PRICE - road.w);
        }
        for (int left = 1; left <= n; left++) {
            addArc(source, left, 1, reduction == BONUS ? -FIRST_ROAD : 0);
            addArc(reduction == BONUS ? source : feed, left, input.k - 1, 0);
            addArc(n + left, sink, 1, reduction == BONUS ? -FIRST_ROAD : 0);
            addArc(n + left, reduction == BONUS ? sink : drain, input.k - 1, 0);
        }
        if (reduction == BOUNDS) addArc(source, drain, n, 0), addArc(feed, sink, n, 0), addArc(drain, feed, n * n, 0);
        if (newestFirst) {
            for (std::vector<int>& list : arcsFrom) std::reverse(list.begin(), list.end());
        }
        while (augment(reduction == BONUS ? 0 : UNREACHED)) {}
    }

    void addArc(int from, int to, int room, long long cost) {
        arcsFrom[from].push_back(arcs.size());
        arcs.push_back({to, room, cost});
        arcsFrom[to].push_back(arcs.size());
        arcs.push_back({from, 0, -cost});
    }

    template <class Visit> void scan(int from, Visit improved) {
        if (steps >= limit) return;
        steps += arcsFrom[from].size();
        for (const int index : arcsFrom[from]) {
            const Arc& arc = arcs[index];
            if (arc.room == 0 || distance[from] + arc.cost >= distance[arc.to]) continue;
            const long long before = distance[arc.to];
            distance[arc.to] = distance[from] + arc.cost;
            arcInto[arc.to] = index;
            improved(arc.to, before);
        }
    }

    void searchDepthFirst(int from) {
        scan(from, [&](int to, long long) { searchDepthFirst(to); });
    }

    void searchWithHeap() {
        std::priority_queue<std::pair<long long, int>> heap;
        for (heap.push({0, source}); !heap.empty();) {
            const auto [key, from] = heap.top();
            heap.pop();
            if (-key == distance[from]) scan(from, [&](int to, long long) { heap.push({-distance[to], to}); });
        }
    }

    void searchWithDeque() {
        const bool smallFirst = queue == SLF || queue == SLF_LLL, largeLast = queue == LLL || queue == SLF_LLL;
        long long sum = 0;
        for (std::deque<int> line = {source}; !line.empty();) {
            const int from = line.front();
            line.pop_front();
            if (largeLast && distance[from] * static_cast<long long>(line.size() + 1) > sum) {
                line.push_back(from);
                continue;
            }
            sum -= distance[from];
            state[from] = SCANNED;
            scan(from, [&](int to, long long before) {
                sum += distance[to] - (state[to] == QUEUED ? before : 0);
                if (state[to] == QUEUED) return;
                const bool isSmall = smallFirst && !line.empty() && distance[to] < distance[line.front()];
                if (isSmall || (queue == LEVIT && state[to] == SCANNED)) line.push_front(to);
                else line.push_back(to);
                if (queue == SWAP && distance[line.back()] < distance[line.front()]) std::swap(line.front(), line.back());
                state[to] = QUEUED;
            });
        }
    }

    bool augment(long long bound) {
        distance.assign(sink + 1, UNREACHED);
        state.assign(sink + 1, UNSEEN);
        distance[source] = 0;
        if (queue == DFS) searchDepthFirst(source);
        else if (queue == HEAP) searchWithHeap();
        else searchWithDeque();
        if (steps >= limit || distance[sink] >= bound) return false;
        int units = 1 << 30;
        for (int node = sink; node != source; node = arcs[arcInto[node] ^ 1].to) units = std::min(units, arcs[arcInto[node]].room);
        for (int node = sink; node != source; node = arcs[arcInto[node] ^ 1].to) {
            arcs[arcInto[node]].room -= units;
            arcs[arcInto[node] ^ 1].room += units;
        }
        return true;
    }
};

Input readInput(const char* path) {
    Input input;
    int m = 0;
    FILE* file = std::fopen(path, "r");
    bool isRead = file && std::fscanf(file, "%d %d %d", &input.n, &m, &input.k) == 3;
    input.roads.resize(m);
    for (Road& road : input.roads) isRead = isRead && std::fscanf(file, "%d %d %d", &road.u, &road.v, &road.w) == 3;
    if (!isRead) std::fprintf(stderr, "%s: not an input\n", path), std::exit(2);
    std::fclose(file);
    return input;
}

void printWorst(const std::vector<Input>& inputs, Queue queue, Reduction reduction, int variant, long long limit) {
    long long steps = 0;
    double seconds = 0;
    for (size_t index = 0; index < inputs.size() && steps < limit; index++) {
        const std::clock_t start = std::clock();
        const Run run(inputs[index], queue, reduction, variant / 2, variant % 2, limit);
        if (run.steps > steps) steps = run.steps, seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
    }
    std::printf("  %c%7.1f %5.2f s", steps >= limit ? '>' : ' ', steps / 1e6, seconds);
}

int main(int count, char** words) {
    long long limit = 1500e6;
    std::string only;
    std::vector<Input> inputs;
    for (int at = 1; at < count; at++) {
        const std::string word = words[at];
        if (word == "--steps" && at + 1 < count) limit = std::atof(words[++at]) * 1e6;
        else if (word == "--queue" && at + 1 < count) only = words[++at];
        else inputs.push_back(readInput(words[at]));
    }
    std::printf("%15s%18s%18s%18s%18s\n", "", "left, oldest", "left, newest", "right, oldest", "right, newest");
    for (int queue = 0; queue < QUEUES; queue++) {
        for (int reduction = 0; reduction < REDUCTIONS && (only.empty() || only == QUEUE_NAMES[queue]); reduction++) {
            std::printf("%-8s%-7s", QUEUE_NAMES[queue], REDUCTION_NAMES[reduction]);
            for (int variant = 0; variant < 4; variant++) printWorst(inputs, Queue(queue), Reduction(reduction), variant, limit);
            std::puts("");
        }
    }
}
