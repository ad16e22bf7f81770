// The checker or interactor as a judge takes it: answering to its convention, and giving partial scores on its scale.
import { isUserError, unless } from '../../base/errors.js';
import { EMPTY_AND_GARBAGE } from '../../programs/context.js';
import { withRulingAdapter, type RulingJudge, type Translation } from '../adapters/ruling/ruling.js';
import { isPython } from '../adapters/text.js';
import { FormatLimitError, type Content } from './content.js';
import { callingOf, forJudge, shipped, unadaptable, type Shipped } from './programs.js';
import type { Source } from '../../judge/source/source.js';
import type { JuryProgram } from '../../problem/jury.js';

/** The points of a whole test. An ICPC judge has another number for each group. */
export const FULL_POINTS = { uoj: 1, polygon: 100, icpc: undefined };

/** Polygon would give a share of any subtask, where UOJ gives one only of a min subtask. */
const isWholeOn = ({ problem }: Content, judge: RulingJudge): boolean =>
  judge === 'polygon' && problem.subtasks.every(({ type }) => type !== 'min');

/** UOJ compiles Python without them. */
const losesAsserts = (source: Source, judge: RulingJudge): boolean =>
  judge === 'uoj' && isPython(source) && /\bassert\b/.test(source.text);

/** A checker written for UOJ may exit 0 whatever it says, and Polygon reads the exit code alone. */
async function rejectsWithExitZero(content: Content, program: JuryProgram): Promise<boolean> {
  if (program.portable || program.standardChecker || (program.convention ?? 'testlib') !== 'testlib')
    return false;
  const { ProgramChecker } = await import('../../programs/checker.js');
  const byExitCode = new ProgramChecker({ ...content, jobs: 1 }, { ...program, convention: 'exit-code' });
  const [test] = content.tests;
  for (const [, output] of EMPTY_AND_GARBAGE) {
    const here = await content.jury.check(test, output).catch(unless(isUserError));
    const there = await byExitCode.check(test, output).catch(unless(isUserError));
    if (here?.verdict === 'WA' && there?.verdict === 'AC') return true;
  }
  return false;
}

export async function checkerFor(content: Content, given: Shipped, judge: RulingJudge): Promise<Shipped> {
  const { fullPoints, curves } = given.program;
  const isMisread = judge === 'polygon' && (await rejectsWithExitZero(content, given.program));
  if (fullPoints === undefined && !isMisread)
    return forJudge(given, {
      role: 'checker',
      judge: judge === 'icpc' ? judge : 'testlib',
      keepAsserts: judge === 'uoj',
    });
  const { source, calling } = callingOf(given);
  const isWhole = isWholeOn(content, judge);
  const fits =
    calling.convention === 'testlib' && calling.args.length === 0 && fullPoints === FULL_POINTS[judge];
  const fitted =
    fits && !isMisread && !curves && !isWhole && !losesAsserts(source, judge)
      ? source
      : withRulingAdapter(source, { ...calling, role: 'checker', judge, fullPoints, curves, isWhole });
  if (!fitted) throw unadaptable(source, 'checker');
  return { ...given, source: fitted };
}

async function joinedChecker(
  content: Content,
  { source: own }: Shipped,
): Promise<(Shipped & Translation['checker']) | undefined> {
  const program = content.jury.programs.checker;
  if (!program) return undefined;
  const given = await shipped(content, program);
  const { source, calling } = callingOf(given);
  const isAlike =
    [source, own].every(isPython) || [source, own].every(({ language }) => language.id === 'cpp');
  if (isAlike && calling.convention !== 'icpc' && calling.args.length === 0)
    return { ...given, source, convention: calling.convention };
  throw new FormatLimitError(
    `this judge runs no checker after an interactor, so ${program.standardChecker ?? program.file} must be joined to ${own.name}; have both in C++ or both in Python, and the checker without "args" or the convention icpc`,
  );
}

/** The one program that talks to a solution and rules on it. On Polygon it leaves any points to a checker. */
export async function interactorFor(
  content: Content,
  program: JuryProgram,
  judge: RulingJudge,
): Promise<Shipped> {
  const { convention = 'testlib', args = [], fullPoints, curves } = program;
  const given = await shipped(content, program);
  const checker = await joinedChecker(content, given);
  const isOnScale =
    fullPoints === undefined || (judge === 'uoj' && fullPoints === FULL_POINTS.uoj && !curves);
  if (convention === judge && isOnScale && args.length === 0 && !losesAsserts(given.source, judge))
    return given;
  const isWhole = isWholeOn(content, judge);
  const source = withRulingAdapter(given.source, {
    role: 'interactor',
    convention,
    args,
    judge,
    fullPoints,
    curves,
    isWhole,
    checker,
  });
  if (!source) throw unadaptable(given.source, 'interactor');
  // A program that names no standard has the latest.
  const std =
    checker && !checker.program.portable
      ? program.std && checker.program.std && [program.std, checker.program.std].sort()[1]
      : program.std;
  return { ...given, source, program: { ...program, std } };
}
