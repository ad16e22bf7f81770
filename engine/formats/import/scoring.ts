// The groups and points of any format, as subtasks and a plan in which every test is pinned.
import { groupedBy } from '../../base/lists.js';
import { sumOfPoints } from '../../problem/points.js';
import { proportional } from '../../problem/curves.js';
import { MOST_SUBTASKS, type Curve, type PlannedTest, type Subtask } from '../../problem/schema.js';
import type { Package } from './package.js';
import { REFUSALS } from './refusals.js';

export interface ImportedTest extends Pick<PlannedTest, 'file' | 'gen' | 'sample' | 'shown' | 'purpose'> {
  /** How the validator is called on it. */
  validation: Pick<Subtask, 'group' | 'validatorArgs'>;
  /** The points that the checker gives for the whole of it, where that is known. */
  worth?: number;
  /** Set where its share is not in proportion to the greatest worth. */
  curve?: Curve;
}

/** Points that are won by passing its tests and all that it needs. */
export interface Part {
  points: number;
  tests: ImportedTest[];
  needs: Part[];
  description?: string;
  /** Set where the least partial score of those tests earns that share of the points. */
  isMin?: boolean;
}

export interface Scoring {
  /** Every test but the hacks, in the order of the plan. One that is in no part is a sample. */
  tests: ImportedTest[];
  /** Each stands after those that it needs. */
  parts: Part[];
}

export function passOrFail(tests: ImportedTest[]): Scoring {
  return { tests, parts: [{ points: 100, tests, needs: [] }] };
}

/** A part for each test that has points, and one for all that have none. */
export function byTest(
  tests: ImportedTest[],
  pointsOf: (index: number) => number,
  needs: Part[],
  isPartial = false,
): Part[] {
  const scored = tests.map((test, index) => ({ test, index, points: pointsOf(index) }));
  return [...groupedBy(scored, ({ index, points }) => (points > 0 ? String(index) : 'none')).values()].map(
    (members) => ({
      points: members[0].points,
      tests: members.map(({ test }) => test),
      needs,
      isMin: isPartial && members[0].points > 0,
    }),
  );
}

/** Polygon and the ICPC format keep fractions of a point, where UOJ would cut them off. */
export const FOREIGN_DECIMALS = 4;

/** The greatest worth of a test. Each test that is worth less is given a curve. */
export function settleWorths(from: Package, place: string, tests: ImportedTest[]): number {
  const full = tests.reduce((most, { worth = 0 }) => Math.max(most, worth), 0);
  if (full === 0) throw from.unsupported(place, REFUSALS.unboundedScore);
  for (const test of tests)
    if (test.worth && full - test.worth > 1e-9) test.curve ??= proportional(test.worth);
  return full;
}

/** A subtask has one curve and one way to call the validator, so a part with several ways is a row of subtasks whose last has the points. */
function subtasksOf(from: Package, parts: Part[]): { subtasks: Subtask[]; homes: Map<ImportedTest, number> } {
  const subtasks: Subtask[] = [];
  const ids = new Map<Part, number>();
  const homes = new Map<ImportedTest, number>();
  const hasCurves = parts.some(({ tests }) => tests.some(({ curve }) => curve));
  for (const part of parts) {
    const ways = [
      ...groupedBy(part.tests, ({ validation, curve }) => JSON.stringify([validation, curve])).values(),
    ];
    const earlier = [...new Set(part.needs)].map((needed) => ids.get(needed) as number);
    for (const [index, tests] of (ways.length > 0 ? ways : [[]]).entries()) {
      const id = subtasks.length + 1;
      const isLast = index >= ways.length - 1;
      if (id > MOST_SUBTASKS)
        throw from.unsupported('its points', `need more than ${MOST_SUBTASKS} subtasks`);
      // Among curves, a subtask of no points would be ruled leniently without one of its own.
      const { curve, worth } = tests.at(0) ?? {};
      subtasks.push({
        id,
        points: isLast ? sumOfPoints([part.points]) : 0,
        type: part.isMin ? 'min' : undefined,
        curve: curve ?? (hasCurves && !isLast && worth ? proportional(worth) : undefined),
        dependsOn: isLast && earlier.length > 0 ? earlier.toSorted((a, b) => a - b) : undefined,
        description: part.description,
        ...tests[0]?.validation,
      });
      for (const test of tests) homes.set(test, id);
      earlier.push(id);
    }
    ids.set(part, subtasks.length);
  }
  return { subtasks, homes };
}

/** Formats repeat a test to count it in several subtasks or to show it. Here it stands once for each curve. */
export function planOf(from: Package, scoring: Scoring): { subtasks: Subtask[]; tests: PlannedTest[] } {
  const { subtasks, homes } = subtasksOf(from, scoring.parts);
  const tests: PlannedTest[] = [];
  const known = new Map<string, PlannedTest & { subtasks: number[] }>();
  for (const test of scoring.tests) {
    const { file, gen, sample, shown, purpose, curve } = test;
    const key = JSON.stringify([file ?? `> ${gen}`, curve]);
    const home = homes.get(test);
    const twin = known.get(key);
    // What the package itself runs twice in one subtask stays twice.
    const isNew = !twin || (home !== undefined && twin.subtasks.includes(home));
    const planned = isNew ? { file, gen, sample: undefined, subtasks: [], shown, purpose } : twin;
    if (isNew) tests.push(planned);
    if (!twin) known.set(key, planned);
    if (sample) planned.sample = true;
    if (home !== undefined) planned.subtasks = [...planned.subtasks, home].sort((a, b) => a - b);
  }
  return { subtasks, tests };
}
