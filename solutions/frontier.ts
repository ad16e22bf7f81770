import { NONE } from './graph.js';

/** The state of Dijkstra's search, with a binary heap. Clearing it costs only as much as the search did. */
export class Frontier {
  readonly distance: Float64Array;
  /** Every district with a distance, in the order first reached. */
  readonly reached: Int32Array;
  reachedCount = 0;
  /** From index 1. */
  private readonly heap: Int32Array;
  private readonly placeInHeap: Int32Array;
  private size = 0;

  constructor(districts: number) {
    this.distance = new Float64Array(districts + 1).fill(Infinity);
    this.reached = new Int32Array(districts);
    this.heap = new Int32Array(districts + 1);
    this.placeInHeap = new Int32Array(districts + 1);
  }

  clear(): void {
    for (let at = 0; at < this.reachedCount; at++) this.distance[this.reached[at]] = Infinity;
    this.reachedCount = this.size = 0;
  }

  /** `through` must be below the district's distance so far. */
  improve(district: number, through: number): void {
    const { heap, placeInHeap, distance } = this;
    let at = placeInHeap[district];
    if (distance[district] === Infinity) {
      this.reached[this.reachedCount++] = district;
      at = ++this.size;
    }
    distance[district] = through;
    for (; at > 1 && distance[heap[at >> 1]] > through; at >>= 1)
      placeInHeap[(heap[at] = heap[at >> 1])] = at;
    placeInHeap[(heap[at] = district)] = at;
  }

  /** Takes the nearest district, or none where it is not nearer than `bound`. */
  takeWithin(bound: number): number {
    const { heap, placeInHeap, distance } = this;
    const nearest = heap[1];
    if (this.size === 0 || distance[nearest] >= bound) return NONE;
    const last = heap[this.size];
    const size = --this.size;
    let at = 1;
    for (let child = 2; child <= size; child = 2 * at) {
      if (child < size && distance[heap[child + 1]] < distance[heap[child]]) child++;
      if (distance[heap[child]] >= distance[last]) break;
      placeInHeap[(heap[at] = heap[child])] = at;
      at = child;
    }
    placeInHeap[(heap[at] = last)] = at;
    return nearest;
  }
}
