// A batch of wrong solutions. In its witnesses.txt, the input under "# NAME.cpp S" shows that one to be wrong in subtask S.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Score } from '../engine/judge/grading/score.js';
import { PACKAGE_ROOT } from '../engine/problem/problem.js';

export type BatchName = 'held-out' | 'practice' | 'more-practice';
export type Judged = Score & { file: string };

export interface Pair {
  file: string;
  subtask: number;
  witness: string;
  isCaught: boolean;
}

/** Copies a batch into `folder` and gives its sources there, since no solution may include a header from tests/. */
export function sourcesOf(batch: BatchName, folder: string): string[] {
  cpSync(join(PACKAGE_ROOT, 'tests/fixtures/batches', batch), folder, { recursive: true });
  return readdirSync(folder)
    .filter((name) => name.endsWith('.cpp'))
    .map((name) => join(folder, name));
}

function witnessesIn(folder: string): Map<string, string> {
  const text = readFileSync(join(folder, 'witnesses.txt'), 'utf8');
  return new Map(Array.from(text.matchAll(/^# (.*)\n([^#]*)/gm), ([, heading, input]) => [heading, input]));
}

/** Each solution of one batch with each subtask in which it is shown to be wrong. */
export function pairsOf(scores: Judged[]): Pair[] {
  const uncompiled = scores.find(({ verdict }) => verdict === 'CE');
  if (uncompiled) throw new Error(`${uncompiled.file} does not compile`);
  const witnesses = witnessesIn(dirname(scores[0].file));
  return scores.flatMap(({ file, subtasks }) =>
    subtasks.flatMap(({ id, verdict }) => {
      const witness = witnesses.get(`${basename(file)} ${id}`);
      return witness === undefined ? [] : [{ file, subtask: id, witness, isCaught: verdict !== 'AC' }];
    }),
  );
}
