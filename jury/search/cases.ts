import { formatAnswer, type Solution } from '../../model/answer.js';
import { formatInstance, type Instance } from '../../model/instance.js';
import type { Bounds } from '../../model/subtasks.js';
import type { Case } from '../../engine/core/test-set.js';
import { Random } from '../../engine/core/random.js';
import { GENERATORS } from '../../generators/registry.js';
import { sampleGenerator } from '../../generators/sample.js';
import { provedSolution } from '../certify.js';
import { Novelty } from './features.js';
import { vary } from './variations.js';

/** A proved case, and where it came from. */
export interface Candidate extends Case {
  instance: Instance;
  origin: string;
}

interface Draft {
  instance: Instance;
  origin: string;
}

export function candidateOf(
  { instance, origin }: Draft,
  solution: Solution = provedSolution(instance),
): Candidate {
  return { instance, origin, input: formatInstance(instance), answer: formatAnswer(solution.answer) };
}

/** Most mistakes show on small cases, which are also the cheapest. The rest need full size. */
const SIZE_CYCLE = [4, 8, 6, 10, 16, 5, 10, 8, 32, 7, 12, Infinity];
/** At first every third case is at full size, until each generator has had this many turns there. */
const SWEEPS = 10;
const CORPUS_SIZE = 256;
/** Drawing a case this small costs far less than running it, so it is worth drawing again for a new kind. */
const CHEAP_ROADS = 60;
const DRAWS_FOR_NOVELTY = 3;

/**
 * An endless supply of cases that follows from the bounds and the seed alone. It first sweeps every generator
 * at its hardest, then mixes free draws with variations of the cases that showed something new.
 */
export class CaseStream {
  private readonly random: Random;
  private readonly novelty = new Novelty();
  private readonly corpus: Instance[] = [];
  private drawn = 0;

  constructor(
    private readonly bounds: Bounds,
    seed: string,
  ) {
    this.random = new Random(seed);
  }

  next(): Candidate {
    const turn = this.drawn++;
    for (let draws = 1; ; draws++) {
      const draft = this.draft(turn);
      const solution = provedSolution(draft.instance);
      const isNew = this.novelty.add(draft.instance, solution);
      if (isNew)
        this.corpus[
          this.corpus.length < CORPUS_SIZE ? this.corpus.length : this.random.int(0, CORPUS_SIZE - 1)
        ] = draft.instance;
      if (isNew || draws === DRAWS_FOR_NOVELTY || draft.instance.roads.length > CHEAP_ROADS)
        return candidateOf(draft, solution);
    }
  }

  private draft(turn: number): Draft {
    const { random, corpus, bounds } = this;
    const round = Math.floor(turn / 3);
    const sweeping = turn % 3 === 2 && round < SWEEPS * GENERATORS.length;
    const size = sweeping ? Infinity : SIZE_CYCLE[turn % SIZE_CYCLE.length];
    const maxN = Math.min(bounds.maxN, Math.max(size, Number(bounds.k) || 1));
    for (let attempt = 0; ; attempt++) {
      if (!sweeping && corpus.length > 0 && random.chance(Math.min(0.4, turn / 1000))) {
        const varied = vary(random.pick(corpus), {
          random,
          bounds: { ...bounds, maxN },
          partner: random.pick(corpus),
        });
        if (varied) return { instance: varied.instance, origin: `a variation (${varied.change})` };
      }
      const generator =
        sweeping && attempt === 0 ? GENERATORS[round % GENERATORS.length] : random.pick(DRAW_POOL);
      const aimed = sweeping || random.chance(0.15);
      const sample = sampleGenerator(generator, { ...bounds, maxN }, random, aimed);
      if (sample) return { instance: sample.instance, origin: `${generator.name} ${sample.options}` };
    }
  }
}

/** A generator that makes many different graphs is drawn more often than one that makes a single trap. */
const DRAW_POOL = GENERATORS.flatMap((generator) =>
  new Array<typeof generator>(generator.variety ?? 1).fill(generator),
);
