import { StringDecoder } from 'node:string_decoder';
import { sizeOf, streamOf, type Data } from '../../engine/base/data.js';
import { breathe } from '../../engine/base/breathe.js';
import { printable } from '../../engine/base/text.js';
import { isFailure, verdictText } from '../../engine/problem/verdict.js';
import type { TestResult } from '../../engine/judge/grading/score.js';
import type { Judgement } from '../library/score-solution.js';
import { judged, nearby, print, printTable } from './output.js';

export function largest(tests: TestResult[], key: 'timeMs' | 'memoryKb'): TestResult | undefined {
  return tests.reduce<TestResult | undefined>(
    (most, test) => (most && most[key] >= test[key] ? most : test),
    undefined,
  );
}

/** All of it, however long. Nothing in it but tabs and line ends acts on the terminal. */
async function printWhole(title: string, data: Data): Promise<void> {
  if (sizeOf(data) === 0) return print(`${title}: (nothing)`);
  print(`${title}:`);
  const decoder = new StringDecoder();
  let last = '';
  for await (const chunk of streamOf(data)) {
    last = decoder.write(chunk as Buffer).replace(/[^\t\n -~]+/g, printable);
    await new Promise((written) => process.stdout.write(last, written));
    await breathe();
  }
  const rest = decoder.end();
  if (rest || !last.endsWith('\n')) print(rest);
}

function printTest(test: Judgement['tests'][number], input?: string): void {
  const title = input ?? `${test.role === 'hack' ? 'Extra test' : 'Test'} ${test.name} (${test.purpose})`;
  print(title, `: ${[verdictText(test), test.message].filter(Boolean).join(', ')}`);
  if (test.inputFile) print(`  input:  ${nearby(test.inputFile)}`);
  if (test.answerFile) print(`  answer: ${nearby(test.answerFile)}`);
}

/** `input` names the one input of a run that has no subtasks. */
export async function printScore(judgement: Judgement, input?: string, isProgram = true): Promise<void> {
  const { score, maxScore, verdict, failedTest, subtasks, tests, compilerMessage, trace } = judgement;
  for (const line of compilerMessage?.split('\n') ?? []) print(line);
  printTable(
    subtasks.map(({ id, score: earned, points, verdict: own, failedTest: first }) => [
      `Subtask ${id}`,
      `${earned}/${points}`,
      judged(own, own === 'AC'),
      own === 'SKIPPED' ? 'a subtask that it depends on failed' : first ? `on test ${first}` : '',
    ]),
  );
  if (trace) {
    if (trace.dialogue === undefined) await printWhole('Output', trace.output);
    else
      await printWhole('Dialogue (< to the solution, > from it)', trace.dialogue.replace(/^[<>]/gm, '$& '));
    await printWhole('Stderr', trace.stderr);
  }
  for (const test of tests.filter((each) => trace ?? isFailure(each.verdict))) printTest(test, input);
  if (input && !trace && tests.length > 0) print(`Output: ${tests[0].found || '(nothing)'}`);
  if (failedTest && isProgram)
    print(
      `Add --test ${failedTest} to see its ${tests[0].interactive ? 'dialogue' : 'whole output'} and stderr.`,
    );
  const isOneRun = subtasks.length === 0;
  const slowest = largest(tests, 'timeMs');
  const heaviest = largest(tests, 'memoryKb');
  if (slowest && heaviest && isProgram) {
    print(
      isOneRun ? `Time ${slowest.timeMs} ms` : `Slowest ${slowest.timeMs} ms (test ${slowest.name})`,
      `, peak memory ${(heaviest.memoryKb / 1024).toFixed(1)} MB`,
    );
  }
  print(isOneRun ? 'Verdict: ' : `Score ${score}/${maxScore}: `, judged(verdict, verdict === 'AC'));
}
