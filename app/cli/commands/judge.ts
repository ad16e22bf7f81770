import { textOf } from '../../../engine/base/data.js';
import { displayName } from '../../../engine/base/files.js';
import { FULL_SCORE, totalPoints } from '../../../engine/problem/points.js';
import { findSubtask } from '../../../engine/problem/subtasks.js';
import type { Judgement, ScoringOptions } from '../../library/score-solution.js';
import type { Workspace } from '../../library/workspace.js';
import { defineCommand, EXIT } from '../command.js';
import { csvOf } from '../csv.js';
import {
  flag,
  numberOption,
  pathsArgument,
  refuseTogether,
  SOURCE_OPTIONS,
  textOption,
  timeLimitOption,
} from '../options.js';
import { note, printJson } from '../output.js';
import { refuseSecondStdin } from '../paths.js';
import { withProgress } from '../progress.js';
import type { Row } from '../score-table.js';
import { UserError } from '../../../engine/base/errors.js';

function jsonOf({ trace, ...score }: Judgement): object {
  return {
    ...score,
    ...(trace && { output: textOf(trace.output), stderr: textOf(trace.stderr), dialogue: trace.dialogue }),
  };
}

async function judgeOne(workspace: Workspace, file: string, options: ScoringOptions): Promise<Row> {
  const { chosenTests, scoreSolution } = await import('../../library/score-solution.js');
  const judgement = await withProgress('judging', ({ update }) =>
    scoreSolution(workspace, file, () => chosenTests(workspace, options), options, update),
  );
  return { file, ...judgement };
}

async function judgeMany(workspace: Workspace, paths: string[], options: ScoringOptions): Promise<Row[]> {
  const { chosenTests, scoreSolution, scoredSubtasks } = await import('../../library/score-solution.js');
  const { forEachSource, sourcesAt } = await import('../../library/submissions.js');
  const files = sourcesAt(workspace, paths, options);
  const tests = await chosenTests(workspace, options);
  const maxScore = totalPoints(scoredSubtasks(workspace, options)) || FULL_SCORE;
  let done = 0;
  return withProgress('judging', ({ update }) => {
    const show = (): void => update(done, files.length, `${done}/${files.length} sources`);
    const score = (file: string): Promise<Judgement> =>
      scoreSolution(workspace, file, () => Promise.resolve(tests), options, show).finally(
        () => (done++, show()),
      );
    return forEachSource<Row>(
      workspace,
      files,
      async (file) => ({ file, ...(await score(file)) }),
      (file, { message }) => ({
        file,
        score: 0,
        maxScore,
        verdict: 'SKIPPED',
        error: message,
        subtasks: [],
        tests: [],
      }),
    );
  });
}

export const judge = defineCommand({
  usage: 'judge [sources..]',
  summary: 'Score solutions as QOJ would, or run one on one input',
  examples: [
    ['judge sol.cpp', 'Score it'],
    ['judge sol.py --subtask 2 --all', 'Run every test of subtask 2'],
    ['judge sol.cpp --input hack.in', 'Run it on one input'],
    ['judge sol.cpp --test 18 --sanitize', 'See all that it prints on one test, and the line at fault'],
    ['judge submissions/ --csv', 'A table of scores for a spreadsheet'],
    ['judge --outputs mine/', 'Score the files of an output-only problem'],
  ],
  options: (yargs) =>
    yargs
      .positional('sources', { ...pathsArgument('Solutions, or folders of them'), demandOption: false })
      .options({
        input: textOption('Run on this input alone; - is stdin'),
        test: textOption('Run the test with this name or number alone, and show the whole output and stderr'),
        outputs: textOption("Score this folder of a contestant's files, for an output-only problem"),
        subtask: numberOption('subtask', 'Run this subtask alone'),
        all: flag('Go on past a failure, and list every failing test'),
        csv: flag('Print the table of scores as CSV'),
        'time-limit': timeLimitOption(),
        ...SOURCE_OPTIONS,
      }),
  async run(args, workspace) {
    const { isFolder } = await import('../../../engine/pipeline/inputs.js');
    const { scoredSubtasks } = await import('../../library/score-solution.js');
    const { suggestSanitizer } = await import('../solution.js');
    const { sources = [], outputs, input, csv, json } = args;
    if (Boolean(outputs) === sources.length > 0)
      throw new UserError(
        outputs
          ? 'give either sources or --outputs, not both'
          : 'name a solution to judge, or give --outputs DIR for an output-only problem',
      );
    refuseTogether(args, 'outputs', 'input');
    refuseTogether(args, 'outputs', 'test');
    refuseSecondStdin([...sources, input]);
    refuseTogether(args, 'input', 'test');
    refuseTogether(args, 'csv', 'json');
    const options = { ...args, subtask: findSubtask(workspace.problem, args.subtask) };
    const isOne = outputs !== undefined || (sources.length === 1 && !isFolder(sources[0]));
    const rows = outputs
      ? [
          {
            file: outputs,
            ...(await (
              await import('../../library/score-outputs.js')
            ).scoreOutputs(workspace, outputs, options)),
          },
        ]
      : isOne
        ? [await judgeOne(workspace, sources[0], options)]
        : await judgeMany(workspace, sources, options);

    if (json) printJson(isOne ? jsonOf(rows[0]) : rows.map(jsonOf));
    else if (isOne && !csv)
      await (await import('../score.js')).printScore(rows[0], input && displayName(input), !outputs);
    else {
      const { printScoreTable, scoreSheet } = await import('../score-table.js');
      const subtasks = scoredSubtasks(workspace, options);
      if (csv) process.stdout.write(csvOf(scoreSheet(rows, subtasks)));
      else printScoreTable(rows, subtasks);
    }
    if (isOne && !outputs) suggestSanitizer({ ...args, source: sources[0] }, rows[0].tests);
    const errors = new Set(rows.flatMap(({ error }) => error ?? []));
    for (const error of errors) note(`roads: ${error}`);
    return errors.size > 0 ? EXIT.failed : rows.every(({ verdict }) => verdict === 'AC');
  },
});
