import { headOf, type Data } from '../base/data.js';
import { excerpt, complaintOf as crashOf } from '../judge/grading/messages.js';
import type { Execution } from '../judge/sandbox/execution.js';
import { codeOnly } from '../judge/source/lexer.js';
import { JuryError, ProgramFault, UncompiledError, type JuryProgram } from '../problem/jury.js';
import type { Case } from '../problem/test-set.js';
import type { Ruling } from '../problem/verdict.js';
import type { Setting } from './context.js';
import { complaintOf, JuryRunner } from './runner.js';

/** Wrong answer, presentation error, extra output and an early end of the output. */
const TESTLIB_REJECTIONS = [1, 2, 4, 8];
const ICPC_VERDICTS: Record<number, Ruling['verdict'] | undefined> = { 42: 'AC', 43: 'WA' };
/** Python, Java and Node exit 1 after an exception, as a checker does for a wrong answer. */
const EXCEPTION = /^Traceback \(most recent call last\):$|^Exception in thread "|^Node\.js v\d/m;

export class PartialScoreError extends ProgramFault {}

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
      return await (this.runner.program.convention === 'icpc'
        ? this.askIcpc(testCase, output)
        : this.askTestlib(testCase, output));
    } catch (error) {
      if (
        error instanceof JuryError &&
        !(error instanceof UncompiledError) &&
        asksGroup((await this.runner.source()).text)
      )
        throw new ProgramFault(`${error.message}; it ${ASKS_GROUP}`);
      throw error;
    }
  }

  private async askTestlib({ input, answer }: Case, output: Data): Promise<Ruling> {
    const { runner } = this;
    const files = { input, output, answer };
    const run = await runner.run({ input: '', files, args: Object.keys(files), replies: true });
    const [said, [word]] = [complaintOf(run), run.stderr.toString().trim().split(/\s/)];
    if (run.exitCode === 1 && word !== 'wrong' && EXCEPTION.test(run.stderr.toString()))
      throw runner.fault(`died of an exception: ${crashOf(run.stderr, runner.program.file)}`);
    if (run.exitCode === 3 || (word === 'FAIL' && runner.program.convention !== 'exit-code'))
      throw runner.fault(`says: ${said}`, JuryError);
    return runner.program.convention === 'exit-code'
      ? this.byExitCode(run, said)
      : this.byWordAndCode(run, said, word);
  }

  /** UOJ reads the first word on stderr and other judges the exit code, so a ruling stands only where the two agree. */
  private byWordAndCode({ exitCode }: Execution, said: string, word: string): Ruling {
    if (exitCode === 0 && word === 'ok') return { verdict: 'AC', message: said.slice('ok '.length) };
    const isRejection = TESTLIB_REJECTIONS.includes(exitCode);
    // A rejection may well start "points 3 and 4 coincide".
    if (/^(points|partially)$/.test(word) && !isRejection)
      throw this.runner.fault(
        `gives a partial score, which roads does not support: ${said}`,
        PartialScoreError,
      );
    if (!/^(|ok|points)$/.test(word) && (isRejection || word === 'wrong'))
      return { verdict: 'WA', message: said.replace(/^wrong answer\s*/, '') };
    const wanted = 'it must start stderr with "ok" and exit 0, or with "wrong answer" and exit 1';
    throw this.runner.fault(
      `exits ${exitCode} and says "${said}"; ${wanted}, or else have "convention": "exit-code"`,
    );
  }

  private byExitCode({ exitCode }: Execution, message: string): Ruling {
    if (exitCode === 0 || TESTLIB_REJECTIONS.includes(exitCode))
      return { verdict: exitCode === 0 ? 'AC' : 'WA', message: message || `exit code ${exitCode}` };
    throw this.runner.fault(
      `exits ${exitCode}, not 0 or 1: ${message}`,
      exitCode === 7 ? PartialScoreError : ProgramFault,
    );
  }

  private async askIcpc({ input, answer }: Case, output: Data): Promise<Ruling> {
    const request = { input: output, files: { input, answer }, args: ['input', 'answer', './'] };
    const run = await this.runner.run({ ...request, keepFiles: true, replies: true });
    const verdict = ICPC_VERDICTS[run.exitCode];
    const feedback = headOf(run.files.get('judgemessage.txt') ?? '', 1024)
      .toString()
      .trim();
    const message = excerpt(feedback, 300) || complaintOf(run);
    if (verdict) return { verdict, message };
    throw this.runner.fault(`exits ${run.exitCode}, not 42 or 43: ${message}`);
  }
}
