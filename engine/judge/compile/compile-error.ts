import { MissingToolError, UserError } from '../../base/errors.js';
import { MEGABYTE } from '../../base/files.js';
import { printable } from '../../base/text.js';
import { isSubmission, type BuildOptions } from '../languages/recipe.js';
import type { Execution, RunLimits } from '../sandbox/execution.js';
import { requireRoom } from '../sandbox/machine.js';
import { compilerLog, firstError } from '../grading/messages.js';
import { TESTLIB, type Source } from '../source/source.js';
import { faultOf } from '../grading/verdicts.js';

export class CompileError extends UserError {
  /** @param log The compiler's message from its first error on, safe to show. */
  constructor(
    source: Source,
    readonly log: string,
  ) {
    super(`${source.name}: does not compile: ${firstError(log, source.name)}`);
  }
}

/** What to throw for a failed compilation: a CompileError, unless the machine is at fault. */
export function compileFailure(
  source: Source,
  options: BuildOptions,
  run: Execution,
  limits: RunLimits,
  refused: string[],
): UserError {
  const said = `${run.stderr.toString()}${run.stdout.toString()}`.trim();
  if (/No space left on device|quota exceeded/i.test(said)) requireRoom();
  if (/^\S*ld: cannot find (-l|lib)(a|ub)san/m.test(said))
    return new MissingToolError(
      "--sanitize needs the compiler's sanitizer libraries; install libasan and libubsan",
    );
  if (!isSubmission(options) && /(error: |')testlib\.h(: No such file|' file not found)/.test(said))
    return new MissingToolError(
      `${source.name} needs ${TESTLIB}, which the problem lacks; give --testlib FILE or set ROADS_TESTLIB`,
    );
  const fault = faultOf(run, limits);
  const tooLarge = /File size limit exceeded|File too large/.test(said) || fault?.verdict === 'OLE';
  const cause = tooLarge
    ? `error: the compiled program is larger than the limit of ${limits.outputBytes / MEGABYTE} MB; is a large array given initial values?`
    : (fault?.verdict !== 'RE' || !said) && `error: the compiler ${fault?.message}`;
  const notes = refused
    .filter((name) => said.includes(`${name}: No such file`) || said.includes(`'${name}' file not found`))
    .map(
      (name) =>
        `${printable(name)} exists, but a source may include only headers from its own folder or from --include DIR, and no test or other solution`,
    );
  return new CompileError(source, [cause, compilerLog(said), ...notes].filter(Boolean).join('\n'));
}
