import type { Random } from '../../engine/base/random.js';
import { smallestChoice } from '../../generators/kit/choice.js';
import { clamped } from '../../generators/kit/options.js';
import { tempt } from '../../generators/kit/tempt.js';
import { withRoads, withWeights } from '../../jury/search/edits.js';
import type { Instance, Road } from '../../model/instance.js';

export interface Terrain {
  /** A logarithm, and -Infinity for an input that will not do. */
  height: (instance: Instance) => number;
  /** A costly condition, asked only of an input that is high enough. */
  admits: (instance: Instance) => boolean;
  maxM: number;
  maxW: number;
}

export interface Pace {
  steps: number;
  /** The largest loss of height that the first step may take. The last takes none. */
  slack: number;
}

/** New scenery, under which a random smallest choice is the optimum. */
function replanted(instance: Instance, span: number, random: Random): Instance {
  const { n, k, roads } = withWeights(instance, () => 0);
  const choice = smallestChoice(n, k, roads, random);
  if (choice) tempt(choice, roads, { k, span, decoys: 'heavy' }, random);
  return { n, k, roads };
}

/** One small change that keeps n and k. */
function step(instance: Instance, maxW: number, random: Random): Instance {
  const road = random.pick(instance.roads);
  const rest = { ...instance, roads: instance.roads.filter((each) => each !== road) };
  const u = random.int(1, instance.n);
  const v = instance.n + random.int(1, instance.n);
  const near = (w: number): number =>
    clamped(w + random.pick([-1, 1]) * random.intNearMin(1, maxW), [0, maxW]);
  const reweighed = (w: number): Instance => withWeights(instance, (each) => (each === road ? w : each.w));
  const inserted = (base: Instance, added: Road): Instance => {
    const { roads } = withRoads(base, [added]);
    roads.splice(random.int(0, roads.length - 1), 0, roads.pop() as Road);
    return { ...base, roads };
  };
  const swapped = (a: number, b: number): Instance => {
    const label = (district: number): number => (district === a ? b : district === b ? a : district);
    return {
      ...instance,
      roads: instance.roads.map((each) => ({ ...each, u: label(each.u), v: label(each.v) })),
    };
  };
  const changes: (() => Instance)[] = [
    () => reweighed(near(road.w)),
    () => reweighed(near(random.pick(instance.roads).w)),
    () => replanted(instance, maxW, random),
    () => inserted(rest, road),
    () => inserted(rest, { ...road, u }),
    () => inserted(rest, { ...road, v }),
    () => inserted(instance, { u, v, w: near(road.w) }),
    () => rest,
    () => (random.chance(0.5) ? swapped(u, road.u) : swapped(v, road.v)),
  ];
  return random.pick(changes)();
}

/** Hill climbing that takes small losses early on. The result follows from the seed and the pace alone. */
export function climb(start: Instance, terrain: Terrain, { steps, slack }: Pace, random: Random): Instance {
  let here = { instance: start, height: terrain.height(start) };
  let best = here;
  for (let done = 0; done < steps; done++) {
    let instance = here.instance;
    do instance = step(instance, terrain.maxW, random);
    while (instance.roads.length > 0 && random.chance(0.4));
    if (instance.roads.length > terrain.maxM) continue;
    const height = terrain.height(instance);
    const loss = (slack * (1 - done / steps) * random.int(0, 100)) / 100;
    if (height >= here.height - loss && terrain.admits(instance)) here = { instance, height };
    if (here.height > best.height) best = here;
  }
  return best.instance;
}
