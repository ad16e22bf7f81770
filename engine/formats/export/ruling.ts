// The checker as a judge takes it: answering to its convention, and giving partial scores on its scale.
import { withRulingAdapter, type RulingJudge } from '../adapters/ruling/ruling.js';
import { isPython } from '../adapters/text.js';
import type { Content } from './content.js';
import { callingOf, forJudge, unadaptable, type Shipped } from './programs.js';

/** The points of a whole test. An ICPC judge has another number for each group. */
export const FULL_POINTS = { uoj: 1, polygon: 100, icpc: undefined };

export function checkerFor({ problem }: Content, given: Shipped, judge: RulingJudge): Shipped {
  const { fullPoints } = given.program;
  if (fullPoints === undefined)
    return forJudge(given, {
      role: 'checker',
      judge: judge === 'icpc' ? judge : 'testlib',
      keepAsserts: judge === 'uoj',
    });
  const { source, calling } = callingOf(given);
  const isWhole = judge === 'polygon' && problem.subtasks.every(({ type }) => type !== 'min');
  const losesAsserts = judge === 'uoj' && isPython(source) && /\bassert\b/.test(source.text);
  const fits =
    calling.convention === 'testlib' && calling.args.length === 0 && fullPoints === FULL_POINTS[judge];
  const fitted =
    fits && !isWhole && !losesAsserts
      ? source
      : withRulingAdapter(source, { ...calling, judge, fullPoints, isWhole });
  if (!fitted) throw unadaptable(source, 'checker');
  return { ...given, source: fitted };
}
