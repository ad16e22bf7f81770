import { hashOf, sizeOf } from '../base/data.js';
import { isCOrCpp } from '../problem/languages.js';
import { gradingOf, type Grading } from '../problem/test-set.js';
import type { Context } from '../programs/context.js';
import { CompileError, type Judge } from '../judge/judge.js';
import type { BuildOptions } from '../judge/languages/languages.js';
import type { Source } from '../judge/source/source.js';
import { targetOf, type Target } from './target.js';

/** On a small case, loading shared libraries takes most of a C or C++ program's time. */
export const QUICK_START: BuildOptions = { flags: ['-static'] };

/** Past this size the program's own work outweighs its start. */
const SMALL_INPUT_BYTES = 4000;
/** So does a run of this length, and a TLE is then waited for only once. */
const SCREENING_SECONDS = 0.2;

export function hasQuickStart({ language }: Source): boolean {
  return process.platform === 'linux' && isCOrCpp(language.id);
}

/** A standard checker has nothing to say against the answer's own bytes, and running it is a third of a small case. */
export function quickGradingOf(context: Pick<Context, 'problem' | 'jury'>): Grading {
  const grading = gradingOf(context);
  if (!context.jury.programs.checker?.standardChecker) return grading;
  return {
    ...grading,
    check: async (testCase, output) =>
      hashOf(output) === hashOf(testCase.answer)
        ? { verdict: 'AC', message: '' }
        : grading.check(testCase, output),
  };
}

/**
 * A target for running thousands of cases. A statically linked twin screens the small ones, and whatever it
 * fails is run again as QOJ builds it, so a reported failure never rests on the twin.
 */
export async function withQuickTarget<T>(
  judge: Judge,
  source: Source,
  options: BuildOptions,
  grading: Grading,
  use: (target: Target) => Promise<T>,
): Promise<T> {
  const withTarget = <Result>(
    extra: BuildOptions,
    job: (target: Target) => Promise<Result>,
    mostSeconds = Infinity,
  ): Promise<Result> => {
    const limits = { ...grading.limits, timeSeconds: Math.min(grading.limits.timeSeconds, mostSeconds) };
    return judge.withProgram(source, { ...options, ...extra }, (program) =>
      job(targetOf(program, { ...grading, limits })),
    );
  };
  if (!hasQuickStart(source)) return withTarget({}, use);
  // Both are compiled at once. A machine may lack the static libraries, and then the twin is left out.
  const [twinLinks] = await Promise.all([
    links(judge, source, { ...options, ...QUICK_START }),
    judge.build(source, options),
  ]);
  if (!twinLinks) return withTarget({}, use);
  return withTarget({}, (exact) =>
    withTarget(
      QUICK_START,
      (twin) =>
        use({
          ...exact,
          async run(testCase) {
            const screened =
              sizeOf(testCase.input) <= SMALL_INPUT_BYTES ? await twin.run(testCase) : undefined;
            return screened?.verdict === 'AC' ? screened : exact.run(testCase);
          },
        }),
      SCREENING_SECONDS,
    ),
  );
}

export async function links(judge: Judge, source: Source, options: BuildOptions): Promise<boolean> {
  try {
    await judge.build(source, options);
    return true;
  } catch (error) {
    if (error instanceof CompileError) return false;
    throw error;
  }
}
