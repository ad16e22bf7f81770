import { UserError } from '../../../engine/base/errors.js';
import { displayName, MEGABYTE } from '../../../engine/base/files.js';
import { JuryError } from '../../../engine/problem/jury.js';
import { defineCommand } from '../command.js';
import { pathArgument, RUN_OPTIONS } from '../options.js';
import { judged, print, printJson } from '../output.js';
import { refuseSecondStdin } from '../paths.js';
import { verdictText } from '../../../engine/problem/verdict.js';

export const check = defineCommand({
  usage: 'check <input> <output> [answer]',
  summary: "Compare a contestant's output with the answer",
  examples: [['check 1.in - < 1.out', 'Check stdin against the proved answer to 1.in']],
  options: (yargs) =>
    yargs
      .positional('input', pathArgument('The input; - is stdin'))
      .positional('output', pathArgument("The contestant's output"))
      .positional('answer', { ...pathArgument('The answer; solved where left out'), demandOption: false })
      .options(RUN_OPTIONS),
  async run({ input, output, answer, json }, workspace) {
    const { repairedEncoding } = await import('../../../engine/base/repair.js');
    const { readData, readInput, readUpTo } = await import('../../../engine/pipeline/inputs.js');
    const { problem, jury } = workspace;
    refuseSecondStdin([input, output, answer]);
    const given = (await readInput(workspace, input, { tags: false })).input;
    const expected = answer ? repairedEncoding(await readData(problem, answer)) : await jury.answer(given);
    // An output may be endless. No judge would keep more of it than this.
    const found = await readUpTo(output, Math.max(256, problem.limits.outputMb) * MEGABYTE);
    try {
      const ruling = await jury.check({ input: given, answer: expected }, found);
      if (json) printJson(ruling);
      else print(judged(verdictText(ruling), ruling.verdict === 'AC'), `: ${ruling.message}`);
      return ruling.verdict === 'AC';
    } catch (error) {
      if (!(error instanceof JuryError)) throw error;
      if (json) printJson({ verdict: 'FAIL', message: error.message });
      throw new UserError(`${displayName(answer ?? input)}: ${error.message}`);
    }
  },
});
