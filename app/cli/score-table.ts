// The scores of many sources, one a row.
import type { Subtask } from '../../engine/problem/schema.js';
import { firstError } from '../../engine/judge/grading/messages.js';
import type { Judgement } from '../library/score-solution.js';
import type { Cell } from './csv.js';
import { judged, print, printTable } from './output.js';
import { largest } from './score.js';

export interface Row extends Judgement {
  file: string;
  /** Why it could not be judged. It then has verdict SKIPPED. */
  error?: string;
}

function remarkOf({ error, compilerMessage, failedTest, tests }: Row): string {
  if (compilerMessage !== undefined) return firstError(compilerMessage).replace(/[‘’]/g, "'");
  return (
    error ??
    (tests.find(({ name }) => name === failedTest) ?? tests.find(({ verdict }) => verdict !== 'AC'))
      ?.message ??
    ''
  );
}

export function printScoreTable(rows: Row[], subtasks: Subtask[]): void {
  const cellsOf = (row: Row): Parameters<typeof print> => {
    const { file, score, verdict, failedTest, error } = row;
    const slowest = largest(row.tests, 'timeMs');
    if (error) return [file, ...subtasks.map(() => '-'), '-', judged('not judged', false), '', ''];
    const earned = row.subtasks.map(({ score: own, verdict: reason }) =>
      judged(reason === 'AC' || reason === 'SKIPPED' ? `${own}` : `${own} ${reason}`, reason === 'AC'),
    );
    const remark = failedTest ? `on test ${failedTest}` : remarkOf(row);
    return [
      file,
      ...earned,
      score,
      judged(verdict, verdict === 'AC'),
      slowest ? `${slowest.timeMs} ms` : '',
      remark,
    ];
  };
  printTable([
    ['Source', ...subtasks.map(({ id }) => `Subtask ${id}`), 'Score', 'Verdict', 'Slowest', ''],
    ...rows.map(cellsOf),
  ]);
  print(`Accepted: ${rows.filter(({ verdict }) => verdict === 'AC').length} of ${rows.length}`);
}

export function scoreSheet(rows: Row[], subtasks: Subtask[]): Cell[][] {
  const cellsOf = (row: Row): Cell[] => [
    row.file,
    ...subtasks.map((_, index) => row.subtasks.at(index)?.score),
    row.error ? undefined : row.score,
    row.verdict,
    row.failedTest,
    largest(row.tests, 'timeMs')?.timeMs,
    largest(row.tests, 'memoryKb')?.memoryKb,
    remarkOf(row),
  ];
  const titles = [
    'file',
    ...subtasks.map(({ id }) => `subtask ${id}`),
    'score',
    'verdict',
    'failed test',
    'time ms',
    'memory KB',
    'message',
  ];
  return [titles, ...rows.map(cellsOf)];
}
