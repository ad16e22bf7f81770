import { bufferOf, type Data } from '../../engine/base/data.js';
import type { Jury } from '../../engine/problem/jury.js';
import type { Candidate, LazyCase, Reduction, SearchSpace } from '../../engine/problem/search-space.js';
import { formatAnswer, type Solution } from '../../model/answer.js';
import { formatInstance, type Instance } from '../../model/instance.js';
import type { Rules, Subtask } from '../../model/rules.js';
import { boundsOf, subtasksOf } from '../../model/subtasks.js';
import { provedSolution } from '../certify.js';
import { parseInstance } from '../read-input.js';
import { CaseStream, type Drawn } from './cases.js';
import { fitted, joined } from './edits.js';
import {
  COSMETIC_REDUCTIONS,
  isSimpler,
  SIZE_REDUCTIONS,
  type Reduction as Proposals,
} from './reductions.js';
import { vary } from './variations.js';

export interface RoadCandidate extends Candidate {
  instance: Instance;
}

/** An input this small can be checked by hand, and is worth a search of its own. */
const READABLE_ROADS = 20;
const FRESH_CASES = { forReadable: 8000, forSmaller: 400 };

/** Cases built from the structure of the problem. Where a `gate` is given, its validator must admit each. */
export function roadSpace(rules: Rules, subtask?: Subtask, gate?: Jury): SearchSpace<RoadCandidate> {
  const bounds = boundsOf(rules.limits, subtask);

  const candidateOf = ({ instance, origin, line }: Drawn, input: Data, answer: Data): RoadCandidate => ({
    instance,
    origin,
    line,
    input,
    answer,
    size: instance.roads.length,
    subtasks: subtasksOf(instance, rules),
  });

  const drafted =
    (drawn: (Drawn & { solution?: Solution }) | undefined): LazyCase<RoadCandidate> =>
    async () => {
      if (!drawn) return undefined;
      const input = formatInstance(drawn.instance);
      if (gate && !(await gate.validate(input, { subtask: subtask?.id, tags: false })).valid)
        return undefined;
      return candidateOf(
        drawn,
        input,
        formatAnswer((drawn.solution ?? provedSolution(drawn.instance)).answer),
      );
    };

  function* drafts(stream: CaseStream, count: number): Generator<LazyCase<RoadCandidate>> {
    for (let drawn = 0; drawn < count; drawn++) yield drafted(stream.next());
  }

  const reduction = (proposals: Proposals): Reduction<RoadCandidate> => ({
    *propose({ instance, origin }) {
      for (const proposal of proposals(instance, bounds)) {
        yield () => {
          const valid = fitted(proposal, bounds);
          return drafted(valid && isSimpler(valid, instance) ? { instance: valid, origin } : undefined)();
        };
      }
    },
  });

  return {
    unit: 'road',
    adopt: ({ input, answer, ...source }) =>
      candidateOf(
        { ...source, instance: parseInstance(bufferOf(input), rules, source.origin) },
        input,
        answer,
      ),
    cases: (seed, asLines) =>
      drafts(new CaseStream(bounds, seed, asLines ? rules.limits : undefined), Infinity),
    vary({ instance }, partner, random) {
      const varied = vary(instance, { random, bounds, partner: partner.instance });
      return drafted(
        varied && { instance: varied.instance, origin: `a variation of a slow case (${varied.change})` },
      );
    },
    join(first, second) {
      const instance = fitted(joined(first.instance, second.instance), bounds);
      return drafted(instance && { instance, origin: 'two cases side by side' });
    },
    reductions: SIZE_REDUCTIONS.map(reduction),
    polishes: COSMETIC_REDUCTIONS.map(reduction),
    smallerCases(roads, seed) {
      const maxM = Math.min(bounds.maxM, READABLE_ROADS, roads - 1);
      const maxN = Math.min(bounds.maxN, maxM);
      if (maxN < (Number(bounds.k) || 1)) return [];
      const count =
        roads > READABLE_ROADS ? FRESH_CASES.forReadable : Math.min(FRESH_CASES.forSmaller, 4 ** maxM);
      return drafts(new CaseStream({ ...bounds, maxN, maxM }, `${seed} ${roads}`), count);
    },
  };
}
