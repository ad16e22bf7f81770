// One stream of inputs from a validator. Each batch waits for the one before, so the stream follows from its seed.
import { Random } from '../../base/random.js';
import {
  type Attempt,
  type Choice,
  type Order,
  type Recording,
  type Reversal,
  type ReversedCall,
  type Wish,
  type Site,
} from '../../problem/reversal.js';
import { Lore, type Known } from './lore.js';
import { Odds, type Picks } from './odds.js';
import { Orders, type Scale } from './orders.js';

export interface Ground {
  call: ReversedCall;
  literals: Reversal['literals'];
  /** Of the smallest existing tests. */
  readings: Promise<(Recording & { bytes: number })[]>;
  mostBytes: number;
}

export type Written = Attempt & { wish: Wish };

interface Planned {
  wish: Wish;
  picks: Picks;
}

const SMALL_BATCH = 24;
const TRIAL_BATCH = 8;
const RETRIES = 16;
const SMALL_SPANS = [1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 7, 8, 8, 10, 12, 16, 25, 40, 100, 300];
const TRIAL_SPAN = 30;
const TRIAL_ROUNDS = 4;
const SIZE_TRIES = 5;
/** 0 is the full size. The others are cheaper, and within reach of a slow reference. */
const LARGE_SPANS = [0, 0, 0, 0, 0, 0, 1000, 5000];

/** A few choices of an existing test, each moved within its bounds. */
function changed(choices: readonly Choice[], random: Random): Choice[] {
  const edited = [...choices];
  for (let edits = random.intNearMin(1, 4); edits > 0 && edited.length > 0; edits--) {
    const at = random.int(0, edited.length - 1);
    const { value, least, most, site, word } = edited[at];
    const other = random.pick(edited.filter((each) => each.site === site));
    const letter = random.int(0, Math.max(0, word.length - 1));
    edited[at] = {
      ...edited[at],
      value: random.pick([
        value + 1n,
        value - 1n,
        value + BigInt(random.int(2, 9)),
        other.value,
        least,
        most,
      ]),
      word: word && word.slice(0, letter) + random.pick([...other.word, ...word]) + word.slice(letter + 1),
    };
  }
  return edited;
}

export class Explorer {
  private readonly lore = new Lore();
  private readonly random: Random;
  private readonly odds: Odds;
  private readings: Awaited<Ground['readings']> = [];
  private turn: Promise<unknown>;
  private batches = 0;
  /** Trials that passed, and wait to be scaled up. */
  private readonly proven: Planned[] = [];

  /** @param overrule Gives the orders that are to hold whatever is drawn. */
  constructor(
    private readonly ground: Ground,
    seed: string,
    private readonly overrule?: (known: Known, random: Random) => Partial<Order> | undefined,
  ) {
    this.random = new Random(seed);
    this.odds = new Odds(this.random);
    this.turn = ground.readings.then((readings) =>
      (this.readings = readings).forEach((each) => this.lore.read(each)),
    );
  }

  /** Without end. A batch is written when the first of its inputs is asked for. */
  *small(): Generator<() => Promise<Written | undefined>> {
    for (;;) {
      let batch: Promise<Written[]> | undefined;
      for (let index = 0; index < SMALL_BATCH; index++)
        yield async () => (await (batch ??= this.inTurn(() => this.smallBatch()))).at(index);
    }
  }

  /** Finds habits that are valid at a small size, and scales one set of them up. */
  large(): Promise<Written | undefined> {
    return this.inTurn(async () => {
      // Which sites are sizes must be known first.
      while (this.batches < 2) await this.smallBatch();
      for (let round = 0; round < TRIAL_ROUNDS && this.proven.length === 0; round++) await this.runTrials();
      const trial = this.proven.pop();
      if (trial) return this.scaledUp(trial);
      return (await this.run([this.planned({ span: 100, isCramped: false }, 10 * RETRIES)], true)).at(0);
    });
  }

  /** An earlier wish with another seed, and one of its values drawn by another habit. */
  varied(wish: Wish): Promise<Written | undefined> {
    return this.inTurn(async () => {
      while (this.batches < 2) await this.smallBatch();
      const fresh = this.planned({ span: TRIAL_SPAN, isCramped: false, isTrial: true }, 0).wish;
      const values = [...fresh.orders].filter(([id]) => !this.lore.sites.get(id)?.isSize);
      const orders = new Map([...wish.orders, ...(values.length > 0 ? [this.random.pick(values)] : [])]);
      return (await this.run([{ wish: { ...wish, seed: fresh.seed, orders }, picks: [] }], false)).at(0);
    });
  }

  private inTurn<T>(job: () => Promise<T>): Promise<T> {
    const done = this.turn.then(job);
    this.turn = done.catch(() => undefined);
    return done;
  }

  private smallBatch(): Promise<Written[]> {
    const { random, readings } = this;
    // The smallest come first, and nothing is let go before the labels are known.
    const spans = SMALL_SPANS.slice(0, 8 + 4 * this.batches);
    const isFirst = this.batches++ === 0;
    const wishes = Array.from({ length: SMALL_BATCH }, (): Planned => {
      const planned = this.planned(
        { span: random.pick(spans), isCramped: isFirst || random.chance(0.45) },
        RETRIES,
      );
      if (readings.length === 0 || !random.chance(0.12)) return planned;
      return { wish: { ...planned.wish, given: changed(random.pick(readings).choices, random) }, picks: [] };
    });
    return this.run(wishes, true);
  }

  /** Sizes that do not go together fail at once, which costs little. */
  private async scaledUp(trial: Planned, triesLeft = SIZE_TRIES): Promise<Written | undefined> {
    const written = (await this.run([this.enlarged(trial)], false)).at(0);
    const failedAtOnce = written && !written.input && written.sites.every(({ count }) => count <= 1);
    return failedAtOnce && triesLeft > 1 ? this.scaledUp(trial, triesLeft - 1) : written;
  }

  private async runTrials(): Promise<void> {
    const trials = Array.from({ length: TRIAL_BATCH }, () =>
      this.planned(
        { span: TRIAL_SPAN, isCramped: false, isTrial: true, isHeavy: this.random.chance(0.2) },
        0,
      ),
    );
    const written = await this.run(trials, true);
    this.proven.push(...trials.filter((_, index) => written.at(index)?.input).slice(0, 2));
  }

  private planned(scale: Scale, retries: number): Planned {
    const orders = this.orders();
    const least = 4 * Math.max(0, ...this.readings.map(({ bytes }) => bytes));
    const wish = {
      seed: this.random.int(1, 1e9),
      retries,
      span: scale.span,
      mostBytes: Math.max(least, 4000 + (scale.isTrial ? 2000 : 100) * scale.span),
      orders: this.ordersBy((known) => orders.small(known, scale), scale.isTrial),
    };
    return { wish, picks: orders.picks };
  }

  private enlarged({ wish, picks }: Planned): Planned {
    const orders = this.orders();
    const span = this.random.pick(LARGE_SPANS);
    const enlarged = this.ordersBy((known) =>
      orders.enlarged(known, wish.orders.get(known.site.id) ?? { habit: 'uniform' }, span),
    );
    for (const pick of picks) pick.costlyUses++;
    return {
      wish: { ...wish, orders: enlarged, mostBytes: this.ground.mostBytes },
      picks: [...picks, ...orders.picks],
    };
  }

  private orders(): Orders {
    return new Orders([...this.lore.sites.values()], this.odds, this.random, this.ground.literals);
  }

  /** A trial keeps its sizes small whatever is asked for, since they are scaled up afterwards. */
  private ordersBy(draw: (known: Known) => Order, isTrial = false): Wish['orders'] {
    return new Map(
      Array.from(this.lore.sites, ([id, known]) => [
        id,
        { ...draw(known), ...(isTrial && known.isSize ? undefined : this.overrule?.(known, this.random)) },
      ]),
    );
  }

  private async run(planned: Planned[], isSmall: boolean): Promise<Written[]> {
    const attempts = await this.ground.call.write(planned.map(({ wish }) => wish));
    return attempts.map((attempt, index) => {
      this.lore.learn(attempt, isSmall ? planned[index].wish : undefined);
      this.settle(planned[index].picks, attempt, isSmall);
      return { ...attempt, wish: planned[index].wish };
    });
  }

  /** Nearly every habit passes on a trivial input, so that proves nothing, and sizes must not learn to make one. */
  private settle(picks: Picks, { input, isOverlong, blamed, sites }: Attempt, isSmall: boolean): void {
    const all = [...this.lore.sites.values()];
    const sizes = all
      .filter(({ isSize, site }) => isSize && !this.isWordLength(site))
      .map(({ site }) => site.id);
    const sparesSizes =
      isSmall && all.some(({ site, repeats, isSize }) => repeats && !isSize && blamed.includes(site.id));
    const read = picks.filter(
      ({ site }) => sites.some(({ id }) => id === site) && !(sparesSizes && sizes.includes(site)),
    );
    if (blamed.length > 0) this.odds.settle(read, blamed);
    else if (isOverlong && !isSmall) this.odds.settle(read, sizes);
    else if (input && (sites.some(({ count }) => count > 2) || !all.some(({ repeats }) => repeats)))
      this.odds.settle(read);
  }

  /** The length of a word is numbered next after it. */
  private isWordLength({ id, kind }: Site): boolean {
    return kind === 'length' && this.lore.sites.get(id - 1)?.site.kind === 'word';
  }
}
