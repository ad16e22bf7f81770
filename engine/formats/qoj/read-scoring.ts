// The points of a problem.conf, as parts.
import { MOST_TESTS } from '../../problem/generator-line.js';
import { FULL_SCORE, sumOfPoints, totalPoints } from '../../problem/points.js';
import { CONFIG_FILE } from '../../problem/problem.js';
import { MOST_SUBTASKS } from '../../problem/schema.js';
import type { Draft } from '../import/draft.js';
import { byTest, type ImportedTest, type Part } from '../import/scoring.js';
import { CONF, type Conf } from './read-conf.js';

/** What one of `count` tests or subtasks is worth by default. UOJ, which has neither key, rounds it down. */
function evenShare(conf: Conf, count: number): number {
  const share = conf.number('full_score', FULL_SCORE) / count;
  return conf.has('full_score') || conf.has('score_precision') ? share : Math.floor(share);
}

function dependenciesOf(draft: Draft, conf: Conf, id: number): number[] {
  const key = `subtask_dependence_${id}`;
  const value = conf.text(key) ?? 'none';
  if (!/^(\d+|many|none)$/.test(value))
    draft.warn(`${CONF}: ${key} is neither a number nor "many", so as on UOJ it makes no dependency`);
  if (value !== 'many') return /^[1-9]\d*$/.test(value) ? [Number(value)] : [];
  const ids: number[] = [];
  for (;;) {
    const other = conf.number(`${key}_${ids.length + 1}`, 0);
    if (other <= 0) return ids;
    ids.push(other);
  }
}

function subtaskParts(
  draft: Draft,
  conf: Conf,
  tests: ImportedTest[],
  count: number,
  isPartial: boolean,
): Part[] {
  const made: Part[][] = [];
  const untyped: string[] = [];
  for (let id = 1, start = 0; id <= count; id++) {
    const stated = conf.count(`subtask_end_${id}`, id < count ? -1 : tests.length, start, MOST_TESTS);
    const own = tests.slice(start, (start = id < count ? Math.min(stated, tests.length) : tests.length));
    const points = conf.number('subtask_score', evenShare(conf, count), id);
    const type = conf.text(`subtask_type_${id}`);
    if (!type) untyped.push(`subtask ${id}`);
    const place = `${CONF}: subtask ${id}`;
    const needs = dependenciesOf(draft, conf, id).flatMap((other) => {
      if (!made[other - 1])
        throw draft.from.refusal(place, `may depend only on earlier subtasks, not on ${other}`);
      return made[other - 1];
    });
    if (own.length + needs.length === 0) throw draft.from.refusal(place, 'has no test; correct subtask_end');
    if (points === 0 && needs.length > 0)
      draft.warn(`UOJ skips subtask ${id}, which has a dependency and no points; here its tests are run`);
    if (type && !['packed', 'min', 'sum'].includes(type))
      throw draft.from.unsupported(place, `is of the type "${type}"`);
    // Without partial scores, the least score of the tests is all or nothing too.
    made.push(
      type === 'sum'
        ? byTest(own, () => points / own.length, needs, isPartial)
        : [{ points, tests: own, needs, isMin: isPartial && type === 'min' }],
    );
  }
  if (untyped.length > 0 && (conf.text('subtask_type') ?? 'packed') !== 'packed')
    draft.warn(
      `${CONF}: subtask_type has no effect, here as on UOJ, which reads only subtask_type_1 and so on`,
    );
  if (isPartial)
    draft.warnOf(
      `a partial score earns nothing in a subtask of no stated type, as on UOJ; QOJ may take it for min, so give each its "type" in ${CONFIG_FILE}`,
      untyped,
    );
  return made.flat();
}

export function partsOf(draft: Draft, conf: Conf, tests: ImportedTest[], isPartial: boolean): Part[] {
  const count = conf.count('n_subtasks', 0, 0, MOST_SUBTASKS);
  const full = conf.number('full_score', FULL_SCORE);
  if (full === 0) throw draft.from.refusal(`${CONF}: full_score`, 'expected a number above 0');
  const share = evenShare(conf, tests.length);
  const pointsOf = (index: number): number => conf.number('point_score', share, index + 1);
  const parts =
    count > 0 ? subtaskParts(draft, conf, tests, count, isPartial) : byTest(tests, pointsOf, [], isPartial);
  if (parts.length === 1 && !parts[0].isMin) return [{ points: full, tests, needs: [] }];
  // Passing every test is the full score on UOJ, whatever the points add up to.
  const rest = sumOfPoints([full, ...parts.map(({ points }) => -points)]);
  if (rest < -0.005)
    draft.warn(`the points add up to ${totalPoints(parts)}, though UOJ gives ${full} for passing every test`);
  return rest > 0.005
    ? [...parts, { points: rest, tests: [], needs: parts, description: 'every test' }]
    : parts;
}

/** The places to which a partial score is rounded, in UOJ's words or QOJ's. */
export function decimalsIn(conf: Conf): number | undefined {
  if (conf.has('score_precision')) return conf.count('score_precision', 0, 0, 10);
  const places = /^real-(\d+)$/.exec(conf.text('score_type') ?? '')?.[1];
  return places === undefined ? undefined : Number(places);
}
