import type { Instance } from '../model/instance.js';
import type { Rules } from '../model/rules.js';
import { boundsOf, requiredK, type Bounds } from '../model/subtasks.js';
import { testsOf, type Test } from '../engine/problem/test-set.js';
import type { BoundHit } from '../engine/problem/verification.js';

/** The ends that a valid input of the subtask can reach. A fixed k raises the least n, and with it the least v. */
function reachable(bounds: Bounds): Record<string, [number, number]> {
  const { maxN, maxM, minW, maxW } = bounds;
  const minN = typeof bounds.k === 'number' ? bounds.k : 1;
  return {
    n: [minN, maxN],
    m: [1, maxM],
    k: [requiredK(bounds, minN) ?? 1, requiredK(bounds, maxN) ?? maxN],
    u: [1, maxN],
    v: [minN + 1, 2 * maxN],
    w: [minW, maxW],
  };
}

function valuesIn({ n, k, roads }: Instance): Record<string, Set<number>> {
  const column = (key: 'u' | 'v' | 'w'): Set<number> => new Set(roads.map((road) => road[key]));
  return {
    n: new Set([n]),
    m: new Set([roads.length]),
    k: new Set([k]),
    u: column('u'),
    v: column('v'),
    w: column('w'),
  };
}

export function boundsHit(tests: readonly (Test & { instance: Instance })[], rules: Rules): BoundHit[] {
  const measured = tests.map((test) => ({
    ...test,
    values: valuesIn(test.instance),
  }));
  return rules.subtasks.flatMap((subtask) =>
    Object.entries(reachable(boundsOf(rules.limits, subtask))).flatMap(([variable, ends]) =>
      ends.map((value, index): BoundHit => {
        const hits = testsOf(measured, subtask.id).filter(({ values }) => values[variable].has(value));
        return { subtask: subtask.id, variable, end: index === 0 ? 'min' : 'max', value, tests: hits.length };
      }),
    ),
  );
}
