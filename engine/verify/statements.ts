import { isUserError, unless } from '../base/errors.js';
import type { Bench } from '../programs/context.js';
import { statementsOf } from '../statement/read.js';
import { warnOfFormulas } from '../statement/uoj-formulas.js';

export interface StatementEvidence {
  /** How many could be read. */
  count: number;
  /** The formulas that QOJ cannot draw. */
  failures: string[];
  warnings: string[];
}

/** A statement that cannot be read is left to the check of the packages. */
export async function examineStatements({ problem, jury, tests }: Bench): Promise<StatementEvidence> {
  const evidence: StatementEvidence = { count: 0, failures: [], warnings: [] };
  try {
    const statements = statementsOf(problem, jury, tests, (warning) => evidence.warnings.push(warning));
    await warnOfFormulas(statements, (fault) => evidence.failures.push(fault));
    evidence.count = statements.length;
  } catch (error) {
    unless(isUserError)(error);
  }
  return evidence;
}
