// A batch of wrong solutions. witnesses/NAME.sS.in shows that NAME.cpp is wrong in subtask S.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Score } from '../../engine/judge/grading/score.js';
import { PACKAGE_ROOT } from '../../engine/problem/problem.js';

export type BatchName = 'held-out' | 'practice' | 'more-practice';
export type Judged = Score & { file: string };

export interface Pair {
  file: string;
  subtask: number;
  witness: string;
  isCaught: boolean;
}

export function sourcesOf(batch: BatchName): string[] {
  const folder = join(PACKAGE_ROOT, 'bench/batches', batch);
  return readdirSync(folder)
    .filter((name) => name.endsWith('.cpp'))
    .map((name) => join(folder, name));
}

/** Each solution with each subtask in which it is shown to be wrong. */
export function pairsOf(scores: Judged[]): Pair[] {
  const uncompiled = scores.find(({ verdict }) => verdict === 'CE');
  if (uncompiled) throw new Error(`${uncompiled.file} does not compile`);
  return scores.flatMap(({ file, subtasks }) =>
    subtasks
      .map(({ id, verdict }) => ({
        file,
        subtask: id,
        witness: join(dirname(file), 'witnesses', `${basename(file, '.cpp')}.s${id}.in`),
        isCaught: verdict !== 'AC',
      }))
      .filter(({ witness }) => existsSync(witness)),
  );
}
