import { headOf, type Data } from '../base/data.js';
import type { JuryProgram } from '../problem/jury.js';
import type { Case } from '../problem/test-set.js';
import type { Ruling } from '../problem/verdict.js';
import { excerpt } from '../judge/grading/messages.js';
import type { Setting } from './context.js';
import { complaintOf, JuryRunner } from './runner.js';

/** Wrong answer, presentation error, extra output and an early end of the output. */
const TESTLIB_REJECTIONS = [1, 2, 4, 8];
const ICPC_VERDICTS: Record<number, Ruling['verdict'] | undefined> = { 42: 'AC', 43: 'WA' };

/** A checker with testlib's conventions or ICPC's. */
export class ProgramChecker {
  readonly runner: JuryRunner;

  constructor(setting: Setting, program: JuryProgram) {
    this.runner = new JuryRunner(setting, 'checker', program);
  }

  check(testCase: Case, output: Data): Promise<Ruling> {
    return this.runner.program.convention === 'icpc'
      ? this.askIcpc(testCase, output)
      : this.askTestlib(testCase, output);
  }

  /** UOJ reads the first word on stderr and other judges the exit code, so a ruling stands only where the two agree. */
  private async askTestlib({ input, answer }: Case, output: Data): Promise<Ruling> {
    const files = { input, output, answer };
    const run = await this.runner.run({ input: '', files, args: Object.keys(files), replies: true });
    const [word] = run.stderr.toString().trim().split(/\s/);
    const said = complaintOf(run);
    if (run.exitCode === 0 && word === 'ok') return { verdict: 'AC', message: said.slice('ok '.length) };
    if (/^(points|partially)$/.test(word))
      throw this.runner.fault(`gives a partial score, which roads does not support: ${said}`);
    if (word === 'FAIL' || run.exitCode === 3) throw this.runner.fault(`says: ${said}`);
    if (word !== '' && word !== 'ok' && (TESTLIB_REJECTIONS.includes(run.exitCode) || word === 'wrong')) {
      return { verdict: 'WA', message: said.replace(/^wrong answer\s*/, '') };
    }
    const wanted = 'it must start stderr with "ok" and exit 0, or with "wrong answer" and exit 1';
    throw this.runner.fault(`exits ${run.exitCode} and says "${said}"; ${wanted}`);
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
