import { resolve } from 'node:path';
import { hashOf, textOf } from '../base/data.js';
import { unless, UserError } from '../base/errors.js';
import { readSmallFile } from '../base/files.js';
import { repairedEncoding } from '../base/repair.js';
import type { Dialogue } from '../problem/interaction.js';
import { isUnusable, type Jury } from '../problem/jury.js';
import type { Problem } from '../problem/problem.js';
import type { Case, Test } from '../problem/test-set.js';
import type { StepMemo } from './step-memo.js';

function writtenDialogue({ folder }: Problem, file: string): Dialogue {
  const text = textOf(repairedEncoding(readSmallFile(resolve(folder, file))));
  const unsigned = text
    .trimEnd()
    .split('\n')
    .findIndex((line) => !/^[<>]/.test(line));
  if (unsigned >= 0)
    throw new UserError(
      `${file}:${unsigned + 1}: expected "<" before a line to the solution, or ">" before one from it`,
    );
  return `${text.trimEnd()}\n`;
}

/** What a statement shows of a sample: the written dialogue, or else the main solution's. A grader's is not the reader's to see. */
export async function dialogueOf(
  { problem, jury }: { problem: Problem; jury: Jury },
  shown: Test['shown'],
  testCase: Case,
  memo?: StepMemo,
): Promise<Dialogue | undefined> {
  if (shown?.dialogue) return writtenDialogue(problem, shown.dialogue);
  if (
    !jury.interactor ||
    !jury.programs.solution ||
    problem.programs?.grader ||
    shown?.input ||
    shown?.output
  )
    return undefined;
  const programs = await Promise.all([jury.fingerprint('solution'), jury.fingerprint('checker')]).catch(
    unless(isUnusable),
  );
  if (!programs) return undefined;
  const causes = ['dialogue', programs, hashOf(testCase.input), hashOf(testCase.answer)];
  const earlier = memo?.get(causes);
  if (earlier) return textOf(earlier.data);
  const dialogue = (await jury.meetMain?.(testCase, true))?.dialogue ?? '';
  memo?.set(causes, { data: dialogue });
  return dialogue;
}
