import { resolve } from 'node:path';
import { UserError } from '../../../engine/base/errors.js';
import { gradingOf } from '../../../engine/problem/test-set.js';
import { counted, shortened } from '../../../engine/base/text.js';
import type { MutantResult } from '../../../engine/search/mutation.js';
import { defineCommand } from '../command.js';
import { numberOption, pathArgument, SOURCE_OPTIONS, textOption } from '../options.js';
import { judged, print, printJson, nearby } from '../output.js';
import { withProgress } from '../progress.js';
import { printInput } from '../finding.js';

function printMutants(heading: string, mutants: MutantResult[]): void {
  if (mutants.length > 0) print(heading);
  for (const { line, change, code, holes } of mutants) {
    print(`  line ${line}, ${change}: ${code}`);
    for (const { subtask, verdict, expected, found, input, file } of holes) {
      const outputs = `expected ${shortened(expected.replace(/\s+/g, ' '), 200)}, found ${found || 'nothing'}`;
      print(
        `    passes subtask ${subtask}, but gets ${verdict} (${outputs}) on ${file ? nearby(file) : 'this'}:`,
      );
      printInput(input, '      ', file !== undefined);
    }
  }
}

export const mutate = defineCommand({
  usage: 'mutate [source]',
  summary: 'Test the tests with mutants of a correct C++ solution',
  examples: [
    ['mutate', 'Mutate solutions/std.cpp'],
    ['mutate solutions/correct/spfa.cpp --limit 40', 'A quick look with 40 mutants'],
  ],
  options: (yargs) =>
    yargs
      .positional('source', {
        ...pathArgument('A correct solution; the main one by default'),
        demandOption: false,
      })
      .options({
        cases: numberOption('cases', 'Cases searched in each subtask that a mutant passes; 600 by default'),
        limit: numberOption('limit', 'Take only this many mutants, spread over the source'),
        seed: textOption('Seeds the search'),
        ...SOURCE_OPTIONS,
      }),
  async run(args, workspace) {
    const { source: path, cases = 600, limit, seed = '1', json } = args;
    const { openSolution } = await import('../../library/submissions.js');
    const { selfContained } = await import('../../../engine/judge/source/self-contained.js');
    const { testMutants } = await import('../../../engine/search/mutation.js');
    const { spacesOf } = await import('../../../engine/search/spaces.js');
    const { problem, jury } = workspace;
    const main = jury.programs.solution;
    const chosen = path ?? (main && resolve(problem.folder, main.file));
    if (chosen === undefined)
      throw new UserError('there is no main solution; name a correct solution to mutate');
    const { source: saved, build } = await openSolution(workspace, chosen, args);
    // The mutants of a short solution lie in its headers.
    const source = selfContained(saved);
    const settings = {
      context: workspace,
      judge: await workspace.judge(),
      subtasks: problem.subtasks,
      grading: gradingOf(workspace),
      tests: await workspace.tests(),
      spaceOf: await spacesOf(workspace, () => workspace.tests()),
      build,
      seed,
      cases,
      limit,
    };
    const results = await withProgress('mutants', ({ update }) =>
      testMutants(source, { ...settings, onProgress: update }),
    );
    const having = (status: MutantResult['status']): MutantResult[] =>
      results.filter((result) => result.status === status);
    const killed = having('killed').length;
    const notCompiled = having('not-compiled').length;
    const survivors = having('survived');
    const holes = having('hole');
    if (json) printJson({ mutants: results.length, killed, notCompiled, survivors, holes });
    else {
      printMutants('Survivors, for which no failing input was found:', survivors);
      printMutants('Holes in the tests:', holes);
      const counts = `${killed} killed, ${survivors.length} survived, ${notCompiled} did not compile, `;
      print(
        `${counted(results.length, 'mutant')}: ${counts}`,
        judged(counted(holes.length, 'hole'), holes.length === 0),
      );
    }
    return holes.length === 0;
  },
});
