import { textOf } from '../../engine/base/data.js';
import { forEachAtOnce } from '../../engine/base/parallel.js';
import { CompileError, Judge } from '../../engine/judge/judge.js';
import { readSource } from '../../engine/judge/source/source.js';
import { judgeCase, runLimits } from '../../engine/judge/grading/verdicts.js';
import { problem } from './roads.js';

export const newJudge = (options = {}) =>
  new Judge({ mode: 'auto', hidden: [], warn: () => undefined, ...options });

/** Runs one program thousands of times, far faster than spawning it from here. */
export async function runMany(path, requests, options = {}) {
  const results = [];
  await newJudge().withProgram(await readSource(path), options, (program) =>
    forEachAtOnce(requests.entries(), 2, async ([index, request]) => {
      results[index] = await program.run({ input: '', limits: runLimits(problem.limits), ...request });
    }),
  );
  return results;
}

/** Accepts the output "ok". */
export const WANTS_OK = {
  limits: problem.limits,
  check: async (_, output) => ({ verdict: textOf(output).trim() === 'ok' ? 'AC' : 'WA', message: '' }),
};

/** Judges a file on one input, in this process. A CE has the compiler's log as its message. */
export async function judged(path, { input = '', language, judge = {}, ...options } = {}) {
  const warnings = [];
  try {
    const outcome = await newJudge({ warn: (message) => warnings.push(message), ...judge }).withProgram(
      await readSource(path, language),
      options,
      (program) => judgeCase(program, { input, answer: '' }, WANTS_OK),
    );
    return { ...outcome, warnings };
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { verdict: 'CE', message: error.log, summary: error.message, warnings };
  }
}

/** Knows two characters. The second byte of 乗 is a backslash. */
export const gbk = (text) =>
  Buffer.from(text.replaceAll('道', '\xb5\xc0').replaceAll('乗', '\x81\\'), 'latin1');
