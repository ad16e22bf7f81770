// Which space a search goes through: the jury's own where it has a structure, or else the validator's and the plan's.
import { someOf } from '../base/text.js';
import { curveOwner } from '../problem/curves.js';
import type { Reversal } from '../problem/reversal.js';
import type { Subtask } from '../problem/schema.js';
import type { LazyCase, Reduction, SearchSpace } from '../problem/search-space.js';
import type { Test } from '../problem/test-set.js';
import { groundOf } from './choices/ground.js';
import { ChoiceSpace, type Field } from './choices/space.js';
import { answered, type Searching } from './drafts.js';
import { PlanSpace } from './plan-space.js';

/** Points by test can make hundreds of subtasks, and each field has to learn its habits by itself. */
const MOST_FIELDS = 6;

/** A structure proves its own answers, which the reference's then replace. */
function referenced(context: Searching, space: SearchSpace): SearchSpace {
  const again =
    (draft: LazyCase): LazyCase =>
    async () => {
      const candidate = await draft();
      return candidate && answered(context, candidate);
    };
  function* each(drafts: Iterable<LazyCase>): Generator<LazyCase> {
    for (const draft of drafts) yield again(draft);
  }
  const reducing = (reduction: Reduction): Reduction => ({
    propose: async (candidate) => each(await reduction.propose(candidate)),
  });
  return {
    unit: space.unit,
    adopt: (testCase) => space.adopt(testCase),
    cases: (seed) => each(space.cases(seed)),
    smallerCases: (size, seed) => each(space.smallerCases(size, seed)),
    vary: (...args) => again(space.vary(...args)),
    reductions: space.reductions.map(reducing),
    polishes: space.polishes.map(reducing),
  };
}

/** Among subtasks that the validator cannot tell apart, what it writes is sure to be only in the last. */
function callsFor({ calls }: Reversal, subtask?: Subtask): Reversal['calls'] {
  return subtask
    ? calls.filter(({ subtasks }) => subtasks[0].id === subtask.id)
    : calls.slice(0, MOST_FIELDS);
}

export async function spacesOf(
  context: Searching,
  tests: () => Promise<readonly Test[]>,
): Promise<(subtask?: Subtask) => SearchSpace> {
  const { problem, jury, warn } = context;
  const { structure } = jury;
  if (structure)
    return (subtask) =>
      context.reference
        ? referenced(context, structure.searchSpace(subtask))
        : structure.searchSpace(subtask);
  const [known, reversal] = await Promise.all([tests(), jury.reversed?.()]);
  if (typeof reversal === 'string') warn(`new cases come from the plan alone, since ${reversal}`);
  return (subtask) => {
    const within = { ...context, curveOf: subtask && curveOwner(problem, [subtask.id], 'a case') };
    const plan = new PlanSpace(within, known, subtask);
    if (typeof reversal !== 'object') return plan;
    const fields = callsFor(reversal, subtask).map((call): Field => {
      let ground: Field['ground'] | undefined;
      return {
        subtask: call.subtasks[0],
        get ground() {
          return (ground ??= groundOf(problem, known, reversal, call));
        },
      };
    });
    if (fields.length > 0) return new ChoiceSpace(within, plan, fields, subtask);
    const alike =
      reversal.calls.find(({ subtasks }) => subtasks.some(({ id }) => id === subtask?.id))?.subtasks ?? [];
    const names = someOf(
      alike
        .slice(1)
        .map(({ id }) => String(id))
        .reverse(),
    );
    if (names)
      warn(
        `new cases of subtask ${names} come from the plan alone, since the validator does not tell them from subtask ${alike[0].id}`,
      );
    return plan;
  };
}
