import { wordsOf } from '../engine/problem/generator-line.js';
import type { CoverageCell } from '../engine/problem/verification.js';
import { OptionError } from '../generators/kit/options.js';
import { generateFromWords } from '../generators/line.js';
import type { Instance } from '../model/instance.js';
import type { Rules } from '../model/rules.js';
import { boundsOf, meets, requiredK, type Bounds } from '../model/subtasks.js';
import { CAUSES, causesOf, type Cause } from './shapes-causes.js';
import { SHAPES, shapesOf, type Recipe } from './shapes.js';

/** Every pair that can occur at all does so at one of these sizes, or just above a large k that is required. */
const SIZES = [8, 6, 5, 10, 4, 3, 2];

const keyOf = (shape: string, cause: string): string => `${shape} / ${cause}`;

function pairsOf(instance: Instance): string[] {
  const causes = causesOf(instance);
  return shapesOf(instance).flatMap((shape) => causes.map((cause) => keyOf(shape, cause)));
}

function coversFor(cause: Cause, n: number, k: number): string[] {
  if (cause === CAUSES.crowded) return k <= n - 2 ? ['none'] : [];
  if (cause === CAUSES.cap) return k <= n - 4 ? ['capped'] : [];
  return cause === CAUSES.unmatched ? ['stars'] : ['pairs', 'stars'];
}

/** Lines within the bounds that have a good chance of giving the pair. */
function* linesFor(
  { options = '', share = 2, ...recipe }: Recipe,
  cause: Cause,
  bounds: Bounds,
): Generator<string> {
  const above = typeof bounds.k === 'number' && bounds.k > 3 ? bounds.k : 0;
  const sizes = recipe.n ? [recipe.n] : above ? [0, 1, 2, 4, 8].map((more) => above + more) : SIZES;
  for (const n of new Set(sizes.map((size) => Math.min(size, bounds.maxN, bounds.maxM)))) {
    const required = requiredK(bounds, n);
    const roads = Math.min(bounds.maxM, n * Math.min(n, share));
    for (const k of recipe.k ? [recipe.k(n)] : required ? [required] : [3, 2, 1]) {
      if (k < 1 || k > n || k !== (required ?? k)) continue;
      for (const cover of coversFor(cause, n, k))
        yield `shaped --n ${n} --k ${k} --cover ${cover} --roads ${roads} --tries 4 ${options}`.trim();
    }
  }
}

/**
 * Shapes against causes: a row for each pair that is known to occur in a subtask. It is known from a test or
 * from a generated witness, so no row is ever demanded that the limits rule out.
 */
export function coverageOf(
  tests: { instance: Instance; subtasks: number[] }[],
  rules: Rules,
): CoverageCell[] {
  const measured = tests.map(({ instance, subtasks }) => ({ subtasks, pairs: new Set(pairsOf(instance)) }));
  const witnesses = new Map<string, { instance: Instance; pairs: string[] } | undefined>();
  const gives = (line: string, pair: string, bounds: Bounds): boolean => {
    if (!witnesses.has(line)) {
      try {
        const instance = generateFromWords(wordsOf(line), rules.limits);
        witnesses.set(line, { instance, pairs: pairsOf(instance) });
      } catch (error) {
        if (!(error instanceof OptionError)) throw error;
        witnesses.set(line, undefined);
      }
    }
    const witness = witnesses.get(line);
    return witness !== undefined && meets(witness.instance, bounds) && witness.pairs.includes(pair);
  };
  return rules.subtasks.flatMap((subtask) => {
    const bounds = boundsOf(rules.limits, subtask);
    const own = measured.filter(({ subtasks }) => subtasks.includes(subtask.id));
    return SHAPES.flatMap((shape) =>
      Object.values(CAUSES).flatMap((cause): CoverageCell[] => {
        const pair = keyOf(shape.name, cause);
        const row = {
          subtask: subtask.id,
          shape: shape.name,
          cause,
          tests: own.filter(({ pairs }) => pairs.has(pair)).length,
        };
        if (row.tests > 0) return [row];
        const line = [...linesFor(shape, cause, bounds)].find((each) => gives(each, pair, bounds));
        return line ? [{ ...row, line }] : [];
      }),
    );
  });
}
