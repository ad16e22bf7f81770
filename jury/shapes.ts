import { degrees, type Instance, type Road } from '../model/instance.js';
import { UnionFind } from '../model/union-find.js';

interface Component {
  left: number;
  right: number;
  roads: number;
}

/** What a solution could find out about its input in a line or two. */
interface Survey extends Instance {
  m: number;
  left: number[];
  right: number[];
  leastDegree: number;
  mostDegree: number;
  components: Component[];
  values: Set<number>;
}

/** Options of the `shaped` generator that lead to a shape. `share` is the roads for each left district. */
export interface Recipe {
  options?: string;
  n?: number;
  k?: (n: number) => number;
  share?: number;
}

interface Shape extends Recipe {
  name: string;
  holds: (survey: Survey) => boolean;
}

function componentsOf({ n, roads }: Instance): Component[] {
  const sets = new UnionFind(n);
  for (const { u, v } of roads) sets.join(v, u);
  const byRoot = Array.from({ length: 2 * n + 1 }, (): Component => ({ left: 0, right: 0, roads: 0 }));
  for (let district = 1; district <= 2 * n; district++)
    byRoot[sets.rootOf(district)][district <= n ? 'left' : 'right']++;
  for (const { u } of roads) byRoot[sets.rootOf(u)].roads++;
  return byRoot.filter(({ left, right }) => left + right > 0);
}

function surveyOf(instance: Instance): Survey {
  const { n, roads } = instance;
  const degree = degrees(n, roads).slice(1);
  return {
    ...instance,
    m: roads.length,
    left: degree.slice(0, n),
    right: degree.slice(n),
    leastDegree: degree.reduce((a, b) => Math.min(a, b)),
    mostDegree: degree.reduce((a, b) => Math.max(a, b)),
    components: componentsOf(instance),
    values: new Set(roads.map(({ w }) => w)),
  };
}

const isConnected = ({ components }: Survey): boolean => components.length === 1;
const hasCycle = ({ n, m, components }: Survey): boolean => m > 2 * n - components.length;
const isDense = ({ n, m }: Survey): boolean => 2 * m > n * n && m < n * n;
const isRegular = (side: number[]): boolean => side.every((degree) => degree === side[0]);
const isSorted = ({ roads }: Survey, compare: (a: Road, b: Road) => number): boolean =>
  roads.every((road, index) => index === 0 || compare(roads[index - 1], road) <= 0);

function shape(name: string, recipe: Recipe | string, holds: Shape['holds']): Shape {
  return { name, holds, ...(typeof recipe === 'string' ? { options: recipe } : recipe) };
}

/** Where one shape is a special case of another, the wider one leaves it out, so that each needs a test. */
export const SHAPES: readonly Shape[] = [
  shape('a forest of several trees', '--shape forest', (it) => !hasCycle(it) && !isConnected(it)),
  shape('a tree', '--shape tree', (it) => !hasCycle(it) && isConnected(it)),
  shape('m = 2n − 1, but no tree', '--shape false-tree', (it) => it.m === 2 * it.n - 1 && !isConnected(it)),
  shape('connected, with one cycle', '--shape one-cycle', (it) => it.m === 2 * it.n && isConnected(it)),
  shape(
    'disconnected, with at most one cycle in each component',
    '--shape cycle-each',
    (it) =>
      hasCycle(it) &&
      !isConnected(it) &&
      it.components.every(({ left, right, roads }) => roads <= left + right),
  ),
  shape('largest degree 2', '--shape degree-2', ({ mostDegree }) => mostDegree === 2),
  shape('largest degree 3', '--shape degree-3', ({ mostDegree }) => mostDegree === 3),
  shape(
    'regular on the left only',
    '--shape left-regular',
    (it) => isRegular(it.left) && !isRegular(it.right),
  ),
  shape(
    'regular on the right only',
    '--shape left-regular --mirror yes',
    (it) => isRegular(it.right) && !isRegular(it.left),
  ),
  shape(
    'regular, but not complete',
    '--shape regular',
    (it) => it.leastDegree === it.mostDegree && it.m < it.n ** 2,
  ),
  shape('complete', { options: '--shape regular', share: Infinity }, ({ n, m }) => m === n * n),
  shape(
    'several complete components',
    { options: '--shape blocks', share: Infinity },
    (it) => !isConnected(it) && it.components.every(({ left, right, roads }) => roads === left * right),
  ),
  shape('over half of all roads', { options: '--shape densest', share: Infinity }, isDense),
  shape(
    'over half of all roads, and no degree below 2',
    { options: '--shape no-pendant', share: Infinity },
    (it) => isDense(it) && it.leastDegree > 1,
  ),
  shape(
    'at most half of all roads, and no degree below 2',
    { options: '--shape no-pendant', share: 3 },
    (it) => 2 * it.m <= it.n ** 2 && it.leastDegree > 1,
  ),
  shape(
    'a district that meets the whole other side',
    { options: '--shape hub', share: 3 },
    (it) => it.mostDegree === it.n,
  ),
  shape('equal scenery', '--weights equal', ({ values }) => values.size === 1),
  shape('two values of scenery', '--weights bits', ({ values }) => values.size === 2),
  shape(
    'more values, all below 10',
    '--weights low',
    ({ values }) => values.size > 2 && [...values].every((w) => w < 10),
  ),
  shape('distinct scenery', '--weights loose', ({ m, values }) => values.size === m),
  shape('roads sorted by district', '--order sorted', (it) => isSorted(it, (a, b) => a.u - b.u || a.v - b.v)),
  shape(
    'roads sorted by scenery',
    '--order heaviest-first',
    (it) => it.values.size > 1 && [1, -1].some((sign) => isSorted(it, (a, b) => sign * (a.w - b.w))),
  ),
  ...[2, 3, 4, 5].map((size) => shape(`n = ${size}`, { n: size }, ({ n }) => n === size)),
  ...[1, 2, 3].map((cap) => shape(`k = ${cap}`, { k: () => cap }, ({ k }) => k === cap)),
  ...[2, 1].map((gap) => shape(`k = n − ${gap}`, { k: (n) => n - gap }, ({ n, k }) => k === n - gap)),
  shape('k = n', { k: (n) => n }, ({ n, k }) => k === n),
];

export function shapesOf(instance: Instance): string[] {
  const survey = surveyOf(instance);
  return SHAPES.filter(({ holds }) => holds(survey)).map(({ name }) => name);
}
