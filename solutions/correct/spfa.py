# Minimum-cost flow with a plain SPFA, in Python: the time limit must let a slow language pass.
import sys
from collections import deque


def main():
    n, m, k, *numbers = map(int, sys.stdin.read().split())
    roads = list(zip(numbers[0::3], numbers[1::3], numbers[2::3]))
    price = 2 * n * max(w for _, _, w in roads) + 1
    source, hub, sink = 0, 2 * n + 1, 2 * n + 2
    # cost[a] holds the arcs out of a that have room.
    cost = [{} for _ in range(sink + 1)]
    room = {}

    def add_arc(tail, head, capacity, arc_cost):
        room[tail, head], room[head, tail] = capacity, 0
        if capacity:
            cost[tail][head] = arc_cost

    for u, v, w in roads:
        add_arc(u, v, 1, price - w)
    for left in range(1, n + 1):
        add_arc(source, left, 1, 0)
        add_arc(hub, left, k - 1, 0)
        add_arc(n + left, sink, 1, 0)
        add_arc(n + left, hub, k - 1, 0)

    for _ in range(n):
        distance = [float("inf")] * (sink + 1)
        before = [None] * (sink + 1)
        queued = [False] * (sink + 1)
        distance[source] = 0
        queue = deque([source])
        while queue:
            tail = queue.popleft()
            queued[tail] = False
            base = distance[tail]
            for head, arc_cost in cost[tail].items():
                if base + arc_cost < distance[head]:
                    distance[head] = base + arc_cost
                    before[head] = tail
                    if not queued[head]:
                        queued[head] = True
                        queue.append(head)
        if before[sink] is None:
            print("FACELESS")
            return
        head = sink
        while head != source:
            tail = before[head]
            cost[head][tail] = -cost[tail][head]
            room[head, tail] += 1
            room[tail, head] -= 1
            if not room[tail, head]:
                del cost[tail][head]
            head = tail

    scenery = [w for u, v, w in roads if room[v, u]]
    print(m - len(scenery), sum(scenery))


main()
