// What a checker's or an interactor's exit code, first word and feedback files say of an output.
import { headOf } from '../base/data.js';
import { excerpt, complaintOf as crashOf } from '../judge/grading/messages.js';
import type { Execution } from '../judge/sandbox/execution.js';
import { shareBy } from '../problem/curves.js';
import { JuryError, ProgramFault, type JuryProgram } from '../problem/jury.js';
import type { Case } from '../problem/test-set.js';
import type { Ruling } from '../problem/verdict.js';
import { complaintOf, type JuryRunner } from './runner.js';

/** Wrong answer, presentation error, extra output and an early end of the output. */
const TESTLIB_REJECTIONS = [1, 2, 4, 8];
const TESTLIB_POINTS = 7;
const ICPC_VERDICTS: Record<number, Ruling['verdict'] | undefined> = { 42: 'AC', 43: 'WA' };
/** Python, Java and Node exit 1 after an exception, as a checker does for a wrong answer. */
const EXCEPTION = /^Traceback \(most recent call last\):$|^Exception in thread "|^Node\.js v\d/m;
/** A share this close to the whole is the whole, written to a few places. The adapters have the same. */
const NEAR_FULL = 1e-9;

/** The program gave points, though problem.json does not say that it may. */
export class PartialScoreError extends ProgramFault {}

/** A program at work on one test. */
interface Ruler extends Pick<Case, 'curveOf'> {
  runner: JuryRunner;
}

/** @param said The points, and then a message. */
function byPoints(
  { runner, curveOf }: Ruler,
  said: string,
  { fullPoints: full, curves }: Pick<JuryProgram, 'fullPoints' | 'curves'> = runner.program,
): Ruling {
  if (full === undefined)
    throw runner.fault(
      `gives a partial score (points ${said}); set programs.fullPoints to the points of a whole test, such as 1`,
      PartialScoreError,
    );
  const [number] = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?/i.exec(said) ?? [];
  const points = Number(number);
  if (!(points >= 0 && points / full <= 1 + NEAR_FULL))
    throw runner.fault(`gives the points "${said}"; expected a number from 0 to ${full}`);
  const fraction = Number((curves ? shareBy(curves, points, curveOf) : points / full).toPrecision(15));
  const message = said.slice(number?.length).trim();
  if (fraction >= 1 - NEAR_FULL) return { verdict: 'AC', message };
  return fraction > 0 ? { verdict: 'PC', message, fraction } : { verdict: 'WA', message };
}

/** UOJ reads the first word on stderr and other judges the exit code, so a ruling stands only where the two agree. */
function byWordAndCode(ruler: Ruler, { exitCode }: Execution, said: string, word: string): Ruling {
  const { runner } = ruler;
  if (exitCode === 0 && word === 'ok') return { verdict: 'AC', message: said.slice('ok '.length) };
  const isRejection = TESTLIB_REJECTIONS.includes(exitCode);
  // A rejection that starts "points 3 and 4 coincide" is a fault: UOJ would give those points.
  if (word === 'points' && !isRejection) return byPoints(ruler, said.slice('points'.length).trim());
  if (word === 'partially')
    throw runner.fault(`gives a partial score that UOJ counts as 0 (${said}); use quitp in place of _pc`);
  if (!/^(|ok|points)$/.test(word) && (isRejection || word === 'wrong'))
    return { verdict: 'WA', message: said.replace(/^wrong answer\s*/, '') };
  const wanted = 'it must start stderr with "ok" and exit 0, or with "wrong answer" and exit 1';
  throw runner.fault(
    `exits ${exitCode} and says "${said}"; ${wanted}${runner.title === 'checker' ? ', or else have "convention": "exit-code"' : ''}`,
  );
}

function byExitCode(ruler: Ruler, { exitCode }: Execution, message: string): Ruling {
  if (exitCode === 0 || TESTLIB_REJECTIONS.includes(exitCode))
    return { verdict: exitCode === 0 ? 'AC' : 'WA', message: message || `exit code ${exitCode}` };
  if (exitCode === TESTLIB_POINTS) return byPoints(ruler, message.replace(/^points\s*/, ''));
  throw ruler.runner.fault(`exits ${exitCode}, not 0 or 1: ${message}`);
}

function byStderr(ruler: Ruler, run: Execution): Ruling {
  const { runner } = ruler;
  const { file, convention } = runner.program;
  const said = complaintOf(run);
  const [word] = run.stderr.toString().trim().split(/\s/);
  if (run.exitCode === 1 && word !== 'wrong' && EXCEPTION.test(run.stderr.toString()))
    throw runner.fault(`died of an exception: ${crashOf(run.stderr, file)}`);
  if (run.exitCode === 3 || (word === 'FAIL' && convention !== 'exit-code'))
    throw runner.fault(`says: ${said}`, JuryError);
  // Polygon reads only an interactor's exit code, so one may end without a word.
  const isWordless =
    runner.title === 'interactor' && convention !== 'uoj' && !/^(ok|wrong|points|partially)$/.test(word);
  return convention === 'exit-code' || isWordless
    ? byExitCode(ruler, run, said)
    : byWordAndCode(ruler, run, said, word);
}

function byFeedback(ruler: Ruler, run: Execution): Ruling {
  const { runner } = ruler;
  const textIn = (name: string): string =>
    headOf(run.files.get(name) ?? '', 1024)
      .toString()
      .trim();
  const verdict = ICPC_VERDICTS[run.exitCode];
  const message = excerpt(textIn('judgemessage.txt'), 300) || complaintOf(run);
  if (!verdict) throw runner.fault(`exits ${run.exitCode}, not 42 or 43: ${message}`);
  const [share, points] = ['score_multiplier.txt', 'score.txt'].map((name) => excerpt(textIn(name), 40));
  // The format has a judge pass over these files in a problem without scores.
  if (verdict === 'WA' || runner.program.fullPoints === undefined || !(share || points))
    return { verdict, message };
  return { ...(share ? byPoints(ruler, share, { fullPoints: 1 }) : byPoints(ruler, points)), message };
}

/** Throws a JuryError where the program broke its convention, or says that the jury is wrong. */
export function rulingOf(runner: JuryRunner, run: Execution, curveOf?: number): Ruling {
  return (runner.program.convention === 'icpc' ? byFeedback : byStderr)({ runner, curveOf }, run);
}
