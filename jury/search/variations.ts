import { mirrored, type Instance, type Road } from '../../model/instance.js';
import type { Bounds } from '../../model/subtasks.js';
import type { Random } from '../../engine/base/random.js';
import { fitted, joined, relabelled, sidesOf, withRoads, withWeights } from './edits.js';

interface Tools {
  random: Random;
  bounds: Bounds;
  /** A second instance to join. */
  partner: Instance;
}

function anyWeight({ random, bounds: { minW, maxW } }: Tools): number {
  return random.pick([minW, maxW, random.int(minW, maxW), random.intNearMin(minW, maxW)]);
}

function anyRoad({ n }: Instance, tools: Tools): Road {
  return { u: tools.random.int(1, n), v: n + tools.random.int(1, n), w: anyWeight(tools) };
}

/** Picks a few places, most often one or two. */
function fewOf({ roads }: Instance, { random }: Tools): Set<number> {
  const count = random.intNearMin(1, Math.ceil(roads.length / 8));
  return new Set(Array.from({ length: count }, () => random.int(0, roads.length - 1)));
}

const VARIATIONS: Record<string, (instance: Instance, tools: Tools) => Instance> = {
  'add roads': (instance, tools) =>
    withRoads(
      instance,
      [...fewOf(instance, tools)].map(() => anyRoad(instance, tools)),
    ),
  'remove roads': (instance, tools) => {
    const removed = fewOf(instance, tools);
    return { ...instance, roads: instance.roads.filter((_, index) => !removed.has(index)) };
  },
  'move a road': (instance, tools) => {
    const [moved] = fewOf(instance, tools);
    const road = {
      ...instance.roads[moved],
      ...tools.random.pick([{ u: anyRoad(instance, tools).u }, { v: anyRoad(instance, tools).v }]),
    };
    return withRoads({ ...instance, roads: instance.roads.filter((_, index) => index !== moved) }, [road]);
  },
  'change weights': (instance, tools) => {
    const changed = fewOf(instance, tools);
    return withWeights(instance, ({ w }, index) => (changed.has(index) ? anyWeight(tools) : w));
  },
  'nudge weights': (instance, { random, bounds: { minW, maxW } }) =>
    withWeights(instance, ({ w }) => Math.max(minW, Math.min(maxW, w + random.int(-1, 1)))),
  'invert weights': (instance, { bounds: { minW, maxW } }) =>
    withWeights(instance, ({ w }) => minW + maxW - w),
  'redraw weights': (instance, { random, bounds: { minW, maxW } }) =>
    withWeights(instance, () => random.int(minW, maxW)),
  'change k': (instance, { random }) => ({
    ...instance,
    k: random.pick([instance.k - 1, instance.k + 1, instance.n]),
  }),
  relabel: (instance, { random }) => {
    const [left, right] = sidesOf(instance);
    return relabelled(instance, random.shuffle(left), random.shuffle(right));
  },
  reorder: (instance, { random }) => ({ ...instance, roads: random.shuffle([...instance.roads]) }),
  mirror: mirrored,
  join: (instance, { partner }) => joined(instance, partner),
};

/** One random change. Nothing where the result leaves the bounds. */
export function vary(instance: Instance, tools: Tools): { instance: Instance; change: string } | undefined {
  const [change, apply] = tools.random.pick(Object.entries(VARIATIONS));
  const varied = fitted(apply(instance, tools), tools.bounds);
  return varied && { instance: varied, change };
}
