// The habit of each site in one wish. The weights are where the odds start.
import type { Random } from '../../base/random.js';
import type { Habit, Order, Reversal } from '../../problem/reversal.js';
import type { Known } from './lore.js';
import type { Odds, Options, Picks } from './odds.js';

const weighted = (weights: Partial<Record<Habit, number>>): Options<Habit> =>
  Object.entries(weights) as [Habit, number][];

const ONE_VALUE = weighted({
  uniform: 4,
  least: 1,
  greatest: 2,
  tiny: 1,
  magnitude: 2,
  nearGreatest: 2,
  powers: 0.7,
  extremes: 0.3,
});
const SERIES = weighted({
  uniform: 5,
  least: 1,
  greatest: 2,
  tiny: 1.5,
  magnitude: 1,
  nearGreatest: 1.5,
  extremes: 1,
  powers: 0.5,
  same: 0.7,
  few: 1,
  mostly: 0.7,
  periodic: 0.5,
  countUp: 1,
  countDown: 1,
  distinct: 1.5,
  belowIndex: 0.7,
  rising: 0.7,
  increasing: 0.5,
  falling: 0.7,
});
const LETTERS = weighted({
  uniform: 4,
  least: 1.5,
  greatest: 0.7,
  tiny: 4,
  extremes: 1,
  few: 1,
  mostly: 1.5,
  periodic: 1.5,
  countUp: 0.5,
  distinct: 0.3,
  rising: 0.5,
  falling: 0.3,
  balanced: 1,
});
const RELATED = weighted({ above: 0.7, below: 0.5, copy: 0.3 });
const EDGES = weighted({ tree: 4, star: 2, path: 2.5, binary: 1, broom: 1.2, pairs: 3 });
const SMALL_SIZE = weighted({ uniform: 4, nearGreatest: 2, greatest: 2, least: 0.3 });
const FULL_SIZE = weighted({
  greatest: 14,
  nearGreatest: 1.5,
  uniform: 1,
  magnitude: 1,
  powers: 0.5,
  tiny: 1,
});
/** Most often one test case is to be as large as can be, or there are to be as many as can be. */
const FULL_CASE_COUNT = weighted({ least: 6, greatest: 4, magnitude: 0.7, tiny: 1 });

const USUAL_PATTERNS: Options<string> = [
  ['[a-z]+', 1],
  ['[1-9][0-9]*', 0.5],
  ['[01]+', 0.3],
  ['[A-Z]+', 0.3],
];
const USUAL_LIMITS = [10n, 1000n, 100_000n, 1_000_000_000n];
const MOST_GUESSES = 8;

const escaped = (text: string): string => text.replace(/\W/g, '\\$&');
const anyLetterOf = (texts: string[]): string =>
  `[${escaped([...new Set(texts.join(''))].sort().join(''))}]+`;
const anyOf = (texts: string[]): string => texts.map(escaped).join('|');
const evenly = <T>(options: T[]): Options<T> => options.map((option) => [option, 1]);

export interface Scale {
  /** How far a size may go. */
  span: number;
  /** Set where the other values stay as small, so that they meet. */
  isCramped: boolean;
  /** Set for a trial of what is to be scaled up, in which the loops must be long enough to tell. */
  isTrial?: boolean;
  /** Set where every free value is at its greatest, as an overflow needs it. */
  isHeavy?: boolean;
}

export class Orders {
  readonly picks: Picks = [];

  constructor(
    private readonly all: Known[],
    private readonly odds: Odds,
    private readonly random: Random,
    private readonly literals: Reversal['literals'],
  ) {}

  small(known: Known, scale: Scale): Order {
    const { kind, isOpen } = known.site;
    const common = { outer: known.outer?.site.id, guess: this.guessFor(known) };
    if (kind === 'word') return { habit: 'uniform', pattern: isOpen ? this.patternFor(known) : undefined };
    if (kind === 'more') return { habit: 'uniform' };
    if (kind === 'letter') return { habit: this.pick(known, 'habit', LETTERS) };
    const own = known.isSize ? this.smallSize(known, scale) : this.value(known, scale);
    const copied = own.habit === 'copy' ? this.pickSite(known, 'copied', evenly(known.earlier)) : undefined;
    return { ...common, ...own, copied };
  }

  /** The order of a size for a large input. Any other order stays as it was tried. */
  enlarged(known: Known, tried: Order, span: number): Order {
    if (!known.isSize || tried.habit === 'copy') return tried;
    const sizes = known.earlier.filter((each) => each.isSize || each === known.outer).slice(-3);
    const divisors = sizes.map((each) => [each, each === known.outer && known.repeats ? 8 : 0.5] as const);
    return {
      ...tried,
      span,
      // These odds never learn, or they would find that small sizes are the safest.
      habit: this.odds.pick(
        [],
        known.site.id,
        'size in full',
        this.countsCases(known) ? FULL_CASE_COUNT : FULL_SIZE,
      ),
      guess: this.guessFor(known, 'full'),
      divisor: this.pickSite(known, 'divisor', [[undefined, 4], ...divisors]),
    };
  }

  private countsCases(known: Known): boolean {
    return this.all.some((each) => each.outer === known && each.isCount && each.site.kind === 'number');
  }

  private smallSize(known: Known, { span, isTrial }: Scale): Order {
    const copying =
      known.earlier.length > 0 ? [['copy', known.site.kind === 'length' ? 3 : 0.3] as const] : [];
    const habit = this.pick(known, 'size', [...SMALL_SIZE, ...copying]);
    if (this.countsCases(known)) return { habit, span: Math.min(span, this.random.pick([1, 2, 3, 8])) };
    // A value may have been taken for a size by chance, and is cleared only by being let go.
    if (
      !isTrial &&
      known.site.kind === 'number' &&
      this.random.chance((known.isCount ? 0.1 : 0.6) / (1 + known.overlong))
    )
      return { habit: 'greatest', span: 0 };
    const isLater = known.earlier.some(({ isSize }) => isSize);
    const times = isLater
      ? this.pick(known, 'times', [
          [1, 3],
          [3, 1],
        ])
      : 1;
    return { habit: isTrial && habit !== 'copy' ? 'nearGreatest' : habit, span: span * times };
  }

  private value(known: Known, { span, isCramped, isTrial, isHeavy }: Scale): Order {
    if (isHeavy && !known.isDependent && !known.startsPair) return { habit: 'greatest', span: 0 };
    const related = known.earlier.length > 0 ? RELATED : [];
    const habit = this.pick(known, 'habit', [
      ...(known.repeats ? SERIES : ONE_VALUE),
      ...related,
      ...(known.startsPair ? EDGES : []),
    ]);
    if (known.isDependent) return { habit, span: 0 };
    if (isCramped) return { habit, span: span * this.random.pick([1, 2]) };
    const divisor =
      isTrial && known.outer
        ? this.pickSite(known, 'divisor', [
            [undefined, 12],
            [known.outer, 1],
          ])
        : undefined;
    return {
      habit,
      divisor,
      span: this.pick(known, 'span', [
        [0, 8],
        [10, 1],
        [100, 0.7],
        [10_000, 0.5],
      ]),
    };
  }

  private guessFor(known: Known, question = 'most'): Order['guess'] {
    if (!known.site.isOpen) return undefined;
    const stated = this.literals.numbers.filter((each) => each > 4n).sort((a, b) => Number(b - a));
    const most = this.pick(known, question, [
      ...evenly(stated.slice(0, MOST_GUESSES)),
      ...USUAL_LIMITS.map((each) => [each, 0.3] as const),
    ]);
    const least = this.pick(known, 'least', [
      [1n, 3],
      [0n, 2],
      [-1n, 1],
    ]);
    return [least < 0n ? -most : least, most];
  }

  private patternFor(known: Known): string {
    const words = [...known.words].map((word) => word.slice(0, 1000));
    const { texts } = this.literals;
    const letters = texts.filter(({ length }) => length === 1);
    const found: Options<string | false> = [
      [words.length > 0 && anyLetterOf(words), 5],
      [words.length > 0 && anyOf(words), 1.5],
      [
        texts.length > 0 && anyOf(texts),
        words.some((word) => word.length > 1 && texts.includes(word)) ? 20 : 1,
      ],
      [letters.length > 0 && anyLetterOf(letters), 1],
    ];
    return this.pick(known, 'pattern', [
      ...(found.filter(([pattern]) => pattern) as Options<string>),
      ...USUAL_PATTERNS,
    ]);
  }

  private pick<T>({ site }: Known, question: string, options: Options<T>): T {
    return this.odds.pick(this.picks, site.id, question, options);
  }

  private pickSite(known: Known, question: string, options: Options<Known | undefined>): number | undefined {
    return this.pick(
      known,
      question,
      options.map(([each, weight]) => [each?.site.id, weight]),
    );
  }
}
