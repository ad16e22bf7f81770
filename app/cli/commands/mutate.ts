import { join } from 'node:path';
import { JURY_SOURCES } from '../../../engine/core/problem.js';
import { counted } from '../../../engine/core/text.js';
import type { MutantResult } from '../../../engine/search/mutation.js';
import { defineCommand } from '../command.js';
import { numberOption, pathArgument, SOURCE_OPTIONS, textOption } from '../options.js';
import { judged, print, printJson } from '../output.js';

function printMutants(heading: string, mutants: MutantResult[]): void {
  if (mutants.length > 0) print(heading);
  for (const { line, change, code, holes } of mutants) {
    print(`  line ${line}, ${change}: ${code}`);
    for (const { subtask, verdict, expected, found, input } of holes) {
      print(
        `    passes subtask ${subtask}, but gets ${verdict} (expected ${expected}, found ${found || 'nothing'}) on:`,
      );
      for (const inputLine of input.trimEnd().split('\n')) print(`      ${inputLine}`);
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
        ...pathArgument('A correct solution; std.cpp by default'),
        demandOption: false,
      })
      .options({
        cases: numberOption('cases', 'Cases searched in each subtask that a mutant passes; 600 by default'),
        limit: numberOption('limit', 'Take only this many mutants, spread over the source'),
        seed: textOption('Seeds the search'),
        ...SOURCE_OPTIONS,
      }),
  async run({ source: path, language, std: standard, cases = 600, limit, seed = '1', json }, workspace) {
    const { readSource } = await import('../../../engine/judge/source.js');
    const { testMutants } = await import('../../../engine/search/mutation.js');
    const { withProgress } = await import('../progress.js');
    const { problem } = workspace;
    const source = await readSource(path ?? join(problem.folder, JURY_SOURCES.std), language);
    const settings = {
      judge: await workspace.judge(),
      rules: problem,
      tests: await workspace.tests(),
      standard,
      seed,
      cases,
      limit,
    };
    const results = await withProgress('mutants', ({ update }) =>
      testMutants(source, { ...settings, onProgress: update }),
    );
    const having = (status: MutantResult['status']): MutantResult[] =>
      results.filter((result) => result.status === status);
    const [killed, notCompiled] = [having('killed').length, having('not-compiled').length];
    const [survivors, holes] = [having('survived'), having('hole')];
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
