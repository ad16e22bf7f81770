import type { Solution } from '../../model/answer.js';
import type { Instance } from '../../model/instance.js';
import type { Limits } from '../../model/rules.js';
import { meets, type Bounds } from '../../model/subtasks.js';
import { wordsOf } from '../../engine/problem/generator-line.js';
import { OptionError } from '../../generators/kit/options.js';
import { generateFromWords } from '../../generators/line.js';
import { Random } from '../../engine/base/random.js';
import { GENERATORS } from '../../generators/registry.js';
import { sampleGenerator } from '../../generators/sample.js';
import { provedSolution } from '../certify.js';
import { Novelty } from './features.js';
import { vary } from './variations.js';

export interface Drawn {
  instance: Instance;
  origin: string;
  /** A generator line that makes exactly this instance. */
  line?: string;
}

/** Most mistakes show on small cases, which are also the cheapest. The rest need full size. */
const SIZE_CYCLE = [4, 8, 6, 10, 16, 5, 10, 8, 32, 7, 12, Infinity];
/** At first every third case is at full size, until each generator has had this many turns there. */
const SWEEPS = 10;
/** A case above this size costs as much as hundreds of small ones, so a turn at full size takes it only now and then. */
const AFFORDABLE_N = 150;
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

  private fullTurns = 0;

  /** With the problem's `limits`, a generated case is made from its line, so that the plan can make it again. */
  constructor(
    private readonly bounds: Bounds,
    seed: string,
    private readonly limits?: Limits,
  ) {
    this.random = new Random(seed);
  }

  next(): Drawn & { solution: Solution } {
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
        return { ...draft, solution };
    }
  }

  private draft(turn: number): Drawn {
    const { random, corpus, bounds } = this;
    const round = Math.floor(turn / 3);
    const sweeping = turn % 3 === 2 && round < SWEEPS * GENERATORS.length;
    const size = sweeping ? Infinity : SIZE_CYCLE[turn % SIZE_CYCLE.length];
    const within = size === Infinity ? this.fullSize() : { ...bounds, maxN: size };
    within.maxN = Math.min(bounds.maxN, Math.max(within.maxN, Number(bounds.k) || 1));
    for (let attempt = 0; ; attempt++) {
      if (!sweeping && corpus.length > 0 && random.chance(Math.min(0.4, turn / 1000))) {
        const varied = vary(random.pick(corpus), {
          random,
          bounds: within,
          partner: random.pick(corpus),
        });
        if (varied) return { instance: varied.instance, origin: `a variation (${varied.change})` };
      }
      const generator =
        sweeping && attempt === 0 ? GENERATORS[round % GENERATORS.length] : random.pick(DRAW_POOL);
      const sweep = sweeping && attempt === 0 ? Math.floor(round / GENERATORS.length) : Infinity;
      const aimed = sweeping || random.chance(0.15);
      const sample = sampleGenerator(generator, within, random, aimed, sweep);
      const origin = sample && `${generator.name} ${sample.options}`;
      if (origin) return this.fromLine(origin) ?? { instance: sample.instance, origin };
    }
  }

  private fullSize(): Bounds {
    const { bounds } = this;
    const period = Math.ceil((bounds.maxN / AFFORDABLE_N) ** 2);
    this.fullTurns++;
    if (this.fullTurns % period === 0) return { ...bounds };
    const share = (2 * AFFORDABLE_N) / 3 / bounds.maxN;
    return { ...bounds, maxN: Math.floor(bounds.maxN * share), maxM: Math.ceil(bounds.maxM * share) };
  }

  private fromLine(options: string): Drawn | undefined {
    if (!this.limits) return undefined;
    const line = `${options} --seed ${this.random.int(1, 9999)}`;
    try {
      const instance = generateFromWords(wordsOf(line), this.limits);
      return meets(instance, this.bounds) ? { instance, origin: line, line } : undefined;
    } catch (error) {
      // Another seed may leave less room for the roads that the options ask for.
      if (error instanceof OptionError) return undefined;
      throw error;
    }
  }
}

/** A generator that makes many different graphs is drawn more often than one that makes a single trap. */
const DRAW_POOL = GENERATORS.flatMap((generator) =>
  new Array<typeof generator>(generator.variety ?? 1).fill(generator),
);
