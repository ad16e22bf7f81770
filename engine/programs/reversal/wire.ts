// The other end of wish.hpp.
import {
  HABITS,
  SITE_KINDS,
  type Attempt,
  type Choice,
  type Recording,
  type Site,
  type Wish,
} from '../../problem/reversal.js';

const MARK = '\nattempts\n';
const WIDEST = [-(2n ** 63n), 2n ** 63n - 1n];

const bytes = (text = ''): string => `${text.length}:${text}`;

export function wishText(wish: Wish, { isReading = false, keepsChoices = false } = {}): Buffer {
  const { seed, mostBytes, retries, span, orders, given = [] } = wish;
  const lines = [
    [seed, mostBytes, retries, Number(keepsChoices), Number(isReading), span, orders.size, given.length].join(
      ' ',
    ),
    ...Array.from(
      orders,
      ([site, { habit, outer = 0, copied = 0, divisor = 0, span: own = 0, guess = WIDEST, pattern }]) =>
        [site, HABITS.indexOf(habit), outer, copied, divisor, own, ...guess, bytes(pattern)].join(' '),
    ),
    given.map(({ site, value, word }) => `${site} ${value} ${bytes(word)}`).join('\n'),
  ];
  return Buffer.from(`${lines.join('\n')}\n`, 'latin1');
}

class Results {
  private at: number;

  constructor(private readonly output: Buffer) {
    this.at = output.indexOf(MARK) + MARK.length;
  }

  get isAtEnd(): boolean {
    return this.at >= this.output.length;
  }

  attempt(): Attempt & Recording {
    const [isValid, isOverlong, sites, choices, ...blamed] = this.words().map(Number);
    const input = this.bytes(this.words()[0]);
    return {
      input: isValid ? input : undefined,
      isOverlong: isOverlong === 1,
      blamed,
      sites: Array.from({ length: sites }, () => this.site()),
      choices: Array.from({ length: choices }, () => this.choice()),
    };
  }

  private site(): Site {
    const words = this.words();
    const [id, kind, decimals, count, , , largest, total, isOpen, reachesLeast, reachesMost] =
      words.map(Number);
    return {
      id,
      kind: SITE_KINDS[kind],
      name: this.bytes(this.words()[0]).toString(),
      decimals,
      count,
      largest,
      total,
      least: BigInt(words[4]),
      most: BigInt(words[5]),
      isOpen: isOpen === 1,
      reachesLeast: reachesLeast === 1,
      reachesMost: reachesMost === 1,
    };
  }

  private choice(): Choice {
    const [site, least, most, value, size] = this.words();
    const word = size === '0' ? '' : this.bytes(size).toString('latin1');
    return { site: Number(site), least: BigInt(least), most: BigInt(most), value: BigInt(value), word };
  }

  private words(): string[] {
    const start = this.at;
    const end = this.output.indexOf('\n', this.at);
    this.at = end + 1;
    return this.output.toString('latin1', start, end).split(' ');
  }

  private bytes(size: string): Buffer {
    return this.output.subarray(this.at, (this.at += Number(size)));
  }
}

/** None where the validator ended before it read anything. */
export function attemptsIn(output: Buffer): (Attempt & Recording)[] {
  const results = new Results(output);
  const attempts: (Attempt & Recording)[] = [];
  while (output.includes(MARK) && !results.isAtEnd) attempts.push(results.attempt());
  return attempts;
}
