// UOJ does not tell a checker its subtask. So where subtasks have curves, the first line of the answer file does, and
// the adapter hides that line from the program.
import { appendFileSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bufferOf, dataAt, hashOf, headOf, type Data } from '../../../base/data.js';
import { sharedSpool } from '../../../base/temporary.js';
import type { Case } from '../../../problem/test-set.js';

const SUBTASK_LINE = /^roads-subtask (\d+)\n/;

export const hasSubtaskLine = (answer: Data): boolean => SUBTASK_LINE.test(headOf(answer, 32).toString());

/**
 * By way of the disk, so that the answers of a whole zip are never in memory at once. The name stands for the content,
 * and a file is written only once, since a run may be reading it.
 */
function spooled(name: string, head: string, rest: () => Buffer): Data {
  const path = join(sharedSpool(), name);
  if (!existsSync(path)) {
    writeFileSync(path, head);
    appendFileSync(path, rest());
  }
  return dataAt(path);
}

/** The test as the packaged program must get it. */
export function withSubtaskLine({ input, answer, curveOf }: Case): Case {
  if (curveOf === undefined) return { input, answer };
  const name = `${hashOf(answer)}.${curveOf}`;
  return { input, answer: spooled(name, `roads-subtask ${curveOf}\n`, () => bufferOf(answer)) };
}

/** The test as the problem's own program must get it. */
export function withoutSubtaskLine({ input, answer }: Case): Case {
  const line = SUBTASK_LINE.exec(headOf(answer, 32).toString());
  if (!line) return { input, answer };
  const rest = (): Buffer => bufferOf(answer).subarray(line[0].length);
  return { input, answer: spooled(`${hashOf(answer)}.bare`, '', rest), curveOf: Number(line[1]) };
}
