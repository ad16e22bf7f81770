import type { Data } from '../base/data.js';
import { codeOnly } from '../judge/source/lexer.js';
import { JuryError, juryFault, ProgramFault, UncompiledError, type JuryProgram } from '../problem/jury.js';
import type { Case } from '../problem/test-set.js';
import type { Ruling } from '../problem/verdict.js';
import type { Setting } from './context.js';
import { rulingOf } from './ruling.js';
import { JuryRunner, type JuryRun } from './runner.js';

export const ASKS_GROUP = 'asks for checker.group(), but QOJ tells a checker no group';
export const asksGroup = (code: string): boolean =>
  /\bchecker\s*\.\s*group\s*\(/.test(codeOnly(code, ['raw', 'literal']));

/** A checker with testlib's conventions or ICPC's, or one that rules by its exit code alone. */
export class ProgramChecker {
  readonly runner: JuryRunner;

  constructor(setting: Setting, program: JuryProgram) {
    this.runner = new JuryRunner(setting, 'checker', program);
  }

  async check(testCase: Case, output: Data): Promise<Ruling> {
    try {
      return rulingOf(this.runner, await this.runner.run(this.callFor(testCase, output)), testCase.curveOf);
    } catch (error) {
      if (
        error instanceof JuryError &&
        !(error instanceof UncompiledError) &&
        asksGroup((await this.runner.source()).text)
      )
        throw juryFault(`${error.reason}; it ${ASKS_GROUP}`, ProgramFault);
      throw error;
    }
  }

  private callFor({ input, answer }: Case, output: Data): JuryRun {
    if (this.runner.program.convention === 'icpc')
      return {
        input: output,
        files: { input, answer },
        args: ['input', 'answer', './'],
        keepFiles: true,
        replies: true,
      };
    const files = { input, output, answer };
    return { input: '', files, args: Object.keys(files), replies: true };
  }
}
