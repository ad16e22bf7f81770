import { FACELESS } from '../../model/answer.js';
import type { Problem } from '../../engine/core/problem.js';
import { describeSubtask } from '../../model/subtasks.js';
import { mainTests, sampleTests, testsOf, type Test } from '../../engine/core/test-set.js';
import { counted } from '../../engine/core/text.js';
import { print, printTable } from './output.js';

export function printTestSummary({ subtasks }: Problem, tests: Test[]): void {
  const rows = subtasks.map((subtask) => {
    const own = testsOf(tests, subtask.id);
    const faceless = own.filter(({ answer }) => answer.startsWith(FACELESS)).length;
    return [subtask.id, subtask.points, own.length, faceless, describeSubtask(subtask)];
  });
  printTable([['Subtask', 'Points', 'Tests', 'FACELESS', 'Constraints'], ...rows]);
  const main = mainTests(tests).length;
  const samples = counted(sampleTests(tests).length, 'sample');
  print(
    `${counted(main, 'test')} (${samples}) and ${counted(tests.length - main, 'hack')}; every answer is proved.`,
  );
}
