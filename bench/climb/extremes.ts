import { wordsOf } from '../../engine/problem/generator-line.js';
import { generateFromWords } from '../../generators/line.js';
import type { Rules } from '../../model/rules.js';
import { meets } from '../../model/subtasks.js';
import { EFFORTS, SEARCH_EFFORTS, withOptimum, type EffortName } from './efforts.js';
import { hasOneOptimum, type Solved } from './heuristics.js';

/** The count on the hardest input, for the way of writing the method that has it easiest. */
export function extremeOf(name: EffortName, inputs: Solved[]): number {
  const counts = inputs.map(EFFORTS[name]);
  return Math.round(Math.min(...counts[0].map((_, way) => Math.max(...counts.map((each) => each[way])))));
}

/** The feasible tests that these lines make within a subtask, as far as the effort applies to them. */
export function inputsFor(
  name: EffortName,
  lines: string[],
  { limits, subtasks }: Rules,
  id: number,
): Solved[] {
  const isSearch = name in SEARCH_EFFORTS;
  return lines
    .map((line) => generateFromWords(wordsOf(line), limits))
    .filter((instance) => meets(instance, subtasks[id - 1]) && (!isSearch || meets(instance, subtasks[0])))
    .flatMap((instance) => withOptimum(instance) ?? [])
    .filter((solved) => !isSearch || hasOneOptimum(solved));
}
