import { formatAnswer } from '../../../model/answer.js';
import { decodeNumbers } from '../../../engine/core/encoding.js';
import { UserError } from '../../../engine/core/errors.js';
import { displayName, readChunks, readLimited } from '../../../engine/core/files.js';
import { defineCommand } from '../command.js';
import { pathArgument } from '../options.js';
import { judged, print, printJson } from '../output.js';
import { refuseSecondStdin } from '../paths.js';

export const check = defineCommand({
  usage: 'check <input> <output> [answer]',
  summary: "Compare a contestant's output with the answer",
  examples: [['check 1.in - < 1.out', 'Check stdin against the proved answer to 1.in']],
  options: (yargs) =>
    yargs
      .positional('input', pathArgument('The input; - is stdin'))
      .positional('output', pathArgument("The contestant's output"))
      .positional('answer', { ...pathArgument('The answer; solved where left out'), demandOption: false }),
  async run({ input, output, answer, json }, { problem }) {
    const { checkOutput, JuryError } = await import('../../../checker/check.js');
    const { OutputTokens } = await import('../../../checker/tokens.js');
    const { provedSolution } = await import('../../../jury/certify.js');
    const { readInstance } = await import('../../../jury/read-input.js');
    refuseSecondStdin([input, output, answer]);
    const instance = await readInstance(input, problem);
    const expected = answer
      ? decodeNumbers(await readLimited(answer))
      : formatAnswer(provedSolution(instance).answer);
    const tokens = await OutputTokens.read(readChunks(output));
    try {
      const ruling = checkOutput(tokens, expected, instance.roads.length);
      if (json) printJson(ruling);
      else print(judged(ruling.verdict, ruling.verdict === 'AC'), `: ${ruling.message}`);
      return ruling.verdict === 'AC';
    } catch (error) {
      if (!(error instanceof JuryError)) throw error;
      if (json) printJson({ verdict: 'FAIL', message: error.message });
      throw new UserError(`${displayName(answer ?? input)}: ${error.message}`);
    }
  },
});
