// What Polygon's tags of a solution say of its verdicts.
import { allows, type Expectation } from '../../problem/expectation.js';
import type { Subtask } from '../../problem/schema.js';

export const EXPECTED_BY_TAG = new Map([
  ['main', 'AC'],
  ['accepted', 'AC'],
  ['rejected', 'FAIL'],
  ['wrong-answer', 'WA'],
  ['presentation-error', 'WA'],
  ['time-limit-exceeded', 'TLE'],
  ['time-limit-exceeded-or-accepted', 'TLE|AC'],
  ['time-limit-exceeded-or-memory-limit-exceeded', 'TLE|MLE'],
  ['memory-limit-exceeded', 'MLE'],
  ['runtime-error', 'RE'],
]);

const ANYTHING = 'AC|FAIL';

/** A tag speaks of its group's own tests, while a subtask may hold only one of them, and holds those it depends on. */
export function expectedBySubtask(
  subtasks: Subtask[],
  overall: Expectation,
  byGroup: Map<string, Expectation>,
): Expectation | Expectation[] {
  if (byGroup.size === 0 || overall === 'AC') return overall;
  const expected: Expectation[] = [];
  for (const { group = '', dependsOn = [] } of subtasks) {
    const isLastOfAll = dependsOn.length === subtasks.length - 1 && !byGroup.has(group);
    const tag = isLastOfAll ? overall : (byGroup.get(group) ?? ANYTHING);
    const isWhole = isLastOfAll || subtasks.filter((each) => each.group === group).length === 1;
    const own = isWhole || allows(tag, 'AC') ? tag : `AC|${tag}`;
    const earlier = dependsOn.map((id) => expected[id - 1]);
    const mustFail = [own, ...earlier].some((each) => !allows(each, 'AC'));
    expected.push(earlier.every((each) => each === 'AC') ? own : mustFail ? 'FAIL' : ANYTHING);
  }
  return expected;
}
