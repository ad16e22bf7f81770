import { headOf } from '../../engine/base/data.js';
import type { Published } from '../../engine/formats/export/published.js';
import { describeSubtask } from '../../engine/problem/subtasks.js';
import { mainTests, sampleTests, testsOf, type Test } from '../../engine/problem/test-set.js';
import { counted } from '../../engine/base/text.js';
import type { Context } from '../../engine/programs/context.js';
import { print, printTable } from './output.js';
import { plainFormulas } from '../../engine/statement/plain-formulas.js';

export function printTestSummary({ problem, jury }: Context, tests: Test[]): void {
  const notable = jury.structure ? [jury.structure.notableAnswer] : [];
  const rows = problem.subtasks.map((subtask) => {
    const own = testsOf(tests, subtask.id);
    const counts = notable.map(
      (word) => own.filter(({ answer }) => headOf(answer, word.length).toString() === word).length,
    );
    return [subtask.id, subtask.points, own.length, ...counts, plainFormulas(describeSubtask(subtask))];
  });
  printTable([['Subtask', 'Points', 'Tests', ...notable, 'Constraints'], ...rows]);
  const main = mainTests(tests).length;
  const samples = counted(sampleTests(tests).length, 'sample');
  print(
    `${counted(main, 'test')} (${samples}) and ${counted(tests.length - main, 'hack')}; every answer is ${jury.assurance}.`,
  );
}

/** Names every file, since this line is where a setter sees what should have stayed private. */
export function describePublished({ inputs, dialogues, downloads }: Published): string {
  const parts = [
    'the statement',
    ...(inputs.length > 0 ? [counted(inputs.length, 'test')] : []),
    ...(dialogues.length > 0 ? [counted(dialogues.length, 'dialogue')] : []),
  ];
  const files = downloads.length > 0 ? `these files: ${downloads.join(', ')}` : 'no other file';
  return `Contestants get ${parts.join(', ')} and ${files}`;
}
