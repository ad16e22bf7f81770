import { isFailure } from '../../engine/core/verdict.js';
import type { Score, TestResult } from '../../engine/judge/score.js';
import { judged, print, printTable } from './output.js';

function largest(tests: TestResult[], key: 'timeMs' | 'memoryKb'): TestResult {
  return tests.reduce((most, test) => (test[key] > most[key] ? test : most));
}

/** `input` names the one input of a run that has no subtasks. */
export function printScore(
  { score, maxScore, verdict, subtasks, tests, compilerMessage }: Score,
  input?: string,
): void {
  for (const line of compilerMessage?.split('\n') ?? []) print(line);
  printTable(
    subtasks.map(({ id, score: earned, points, verdict: own, failedTest }) => [
      `Subtask ${id}`,
      `${earned}/${points}`,
      judged(own, own === 'AC'),
      own === 'SKIPPED' ? 'a subtask that it depends on failed' : failedTest ? `on test ${failedTest}` : '',
    ]),
  );
  for (const test of tests.filter((each) => isFailure(each.verdict))) {
    print(
      input ?? `${test.role === 'hack' ? 'Extra test' : 'Test'} ${test.name} (${test.purpose})`,
      `: ${test.verdict}, ${test.message}`,
    );
  }
  if (input && tests.length > 0) print(`Output: ${tests[0].found || '(nothing)'}`);
  if (tests.length > 0) {
    const slowest = largest(tests, 'timeMs');
    const memory = (largest(tests, 'memoryKb').memoryKb / 1024).toFixed(1);
    print(
      input ? `Time ${slowest.timeMs} ms` : `Slowest ${slowest.timeMs} ms (test ${slowest.name})`,
      `, peak memory ${memory} MB`,
    );
  }
  print(input ? 'Verdict: ' : `Score ${score}/${maxScore}: `, judged(verdict, verdict === 'AC'));
}
