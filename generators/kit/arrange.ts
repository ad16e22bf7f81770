import { degrees, type Road } from '../../model/instance.js';
import type { Sketch } from './sketch.js';

export const ORDERS = [
  'shuffled',
  'forward',
  'backward',
  'sorted',
  'heaviest-first',
  'lightest-first',
] as const;
export type Order = (typeof ORDERS)[number];

function moveTo<T>(items: T[], item: T | undefined, index: number): void {
  if (item === undefined) return;
  items[items.indexOf(item)] = items[index];
  items[index] = item;
}

/** Puts the first key last and the second key first: off-by-one mistakes lose exactly those places. */
function putKeysAtEnds<T>(items: T[], keys: T[]): T[] {
  moveTo(items, keys[0], items.length - 1);
  moveTo(items, keys[1], 0);
  return items;
}

function newLabels({ n, random, keyDistricts }: Sketch, order: Order): Int32Array {
  const label = new Int32Array(2 * n + 1);
  for (const offset of [0, n]) {
    const side = Array.from({ length: n }, (_, index) => offset + index + 1);
    const keys = [...new Set(keyDistricts)].filter((district) => district > offset && district <= offset + n);
    if (order === 'backward') side.reverse();
    else if (order !== 'forward') putKeysAtEnds(random.shuffle(side), keys);
    side.forEach((district, index) => (label[district] = offset + index + 1));
  }
  return label;
}

/** Without named key roads, the only road of a district is one that every choice needs. */
function keyRoadsOf({ n, roads, keyRoads }: Sketch): Road[] {
  const keys = new Set(keyRoads);
  const degree = degrees(n, roads);
  for (let index = 0; index < roads.length && keys.size < 2; index++)
    if (degree[roads[index].u] === 1 || degree[roads[index].v] === 1) keys.add(roads[index]);
  return [...keys];
}

function relabel(roads: Road[], label: Int32Array): void {
  for (let index = 0; index < roads.length; index++) {
    const road = roads[index];
    road.u = label[road.u];
    road.v = label[road.v];
  }
}

/**
 * Labels the districts and orders the roads. `forward` keeps both as drawn, and `backward` reverses both.
 * It takes the sketch's own roads, so the sketch is spent.
 */
export function arrange(sketch: Sketch, order: Order): Road[] {
  const { roads, random } = sketch;
  const label = newLabels(sketch, order);
  if (order === 'backward') roads.reverse();
  else if (order !== 'forward') {
    const keys = keyRoadsOf(sketch);
    putKeysAtEnds(random.shuffle(roads), keys);
  }
  relabel(roads, label);
  if (order === 'sorted') roads.sort((a, b) => a.u - b.u || a.v - b.v);
  if (order === 'heaviest-first') roads.sort((a, b) => b.w - a.w);
  if (order === 'lightest-first') roads.sort((a, b) => a.w - b.w);
  return roads;
}
