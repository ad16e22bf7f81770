import { FACELESS, type Answer } from '../model/answer.js';
import { UserError } from '../engine/base/errors.js';
import { degrees, type Instance, type Road } from '../model/instance.js';

const MOST_ROADS = 20;

/** The number of connected components, or nothing where the roads hold a cycle. */
function forestComponents(n: number, roads: Road[]): number | undefined {
  let component = Array.from({ length: 2 * n }, (_, index) => index);
  for (const { u, v } of roads) {
    const kept = component[u - 1];
    const merged = component[v - 1];
    if (kept === merged) return undefined;
    component = component.map((label) => (label === merged ? kept : label));
  }
  return new Set(component).size;
}

/** Tries every set of open roads against the three rules as stated. It uses no insight, so it can judge those that do. */
export function solveExhaustively({ n, k, roads }: Instance): Answer {
  if (roads.length > MOST_ROADS) throw new UserError(`exhaustive search takes at most ${MOST_ROADS} roads`);
  let best: Answer = FACELESS;
  let mostComponents = 0;
  for (let choice = 0; choice < 2 ** roads.length; choice++) {
    const open = roads.filter((_, index) => (choice >> index) & 1);
    if (degrees(n, open).some((degree, district) => district > 0 && (degree < 1 || degree > k))) continue;
    const components = forestComponents(n, open);
    if (components === undefined || components < mostComponents) continue;
    const scenery = open.reduce((sum, { w }) => sum + w, 0);
    if (best === FACELESS || components > mostComponents || scenery > best.scenery) {
      best = { closed: roads.length - open.length, scenery };
      mostComponents = components;
    }
  }
  return best;
}
