import { decodeText } from '../../base/encoding.js';
import type { Package } from '../import/package.js';
import type { RefusedKind } from '../import/refusals.js';

export const CONF = 'problem.conf';

/** Keys that make another kind of problem, unless they are off. */
const OTHER_KINDS: [RegExp, RefusedKind][] = [
  [/run_?twice|multi_?pass|validation_passes|communication|two_?phase/, 'runTwice'],
  [/^output_gen/, 'sharedOutput'],
  [/^interactive/, 'foreignInteraction'],
  [/grader/, 'foreignGrader'],
  [/^(use_(?!builtin_)\w*|custom_|special_)?judger(_\w+(?<!_limit))?$/, 'ownJudger'],
];

/** The pairs of a problem.conf. Each is forgotten once it has been asked for, so those that remain can be named. */
export class Conf {
  private readonly asked = new Set<string>();

  private constructor(
    private readonly from: Package,
    private readonly values: Map<string, string>,
    /** Pairs that give way to a later value of their key. */
    private readonly overruled: string[],
  ) {}

  static async read(from: Package): Promise<Conf> {
    const values = new Map<string, string>();
    const overruled: string[] = [];
    for (const [index, line] of decodeText(await from.read(CONF, 1))
      .split('\n')
      .entries()) {
      const words: string[] = line.replace(/(?<!^\s*token)(^|\s)#.*/, '').match(/\S+/g) ?? [];
      from.countTokens(CONF, words.length);
      // Real folders leave a prefix empty, for tests named 1.in.
      if (words.length === 1 && /^(in|out)put_pre$/.test(words[0])) words.push('');
      if (words.length % 2 !== 0) throw from.refusal(`${CONF}:${index + 1}`, 'expected a key and one value');
      for (let at = 0; at < words.length; at += 2) {
        const [key, value] = words.slice(at, at + 2);
        const earlier = values.get(key) ?? value;
        if (earlier !== value) overruled.push(`${key} ${earlier} (given again later)`);
        values.set(key, value);
      }
    }
    const conf = new Conf(from, values, overruled);
    for (const [pattern, kind] of OTHER_KINDS) {
      const key = conf.keys(pattern).find((each) => conf.isOn(each));
      from.refuseKinds(`${CONF}: ${key}`, { [kind]: key });
    }
    return conf;
  }

  has(key: string): boolean {
    return this.values.has(key);
  }

  keys(pattern: RegExp): string[] {
    return [...this.values.keys()].filter((key) => pattern.test(key));
  }

  /** With `index`, the key of one test or subtask, which falls back on the key for all. */
  text(key: string, index?: number): string | undefined {
    this.asked.add(key);
    return (index === undefined ? undefined : this.text(`${key}_${index}`)) ?? this.values.get(key);
  }

  isOn(key: string): boolean {
    return !/^(off|false|0)$/.test(this.text(key) ?? 'off');
  }

  number(key: string, fallback: number, index?: number): number {
    const text = this.text(key, index);
    const place = `${CONF}: ${this.values.has(`${key}_${index}`) ? `${key}_${index}` : key}`;
    return text === undefined ? fallback : this.from.number(place, text);
  }

  count(key: string, fallback: number, least: number, most: number): number {
    const value = this.number(key, fallback);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const found = this.values.has(key) ? value : 'nothing';
    throw this.from.refusal(
      `${CONF}: ${key}`,
      `expected a whole number from ${least} to ${most}, found ${found}`,
    );
  }

  /** A prefix that is left out is "input" or "output" on UOJ, and on QOJ the problem's name or empty, so the files decide. */
  filesOf(series: string, number: number): { input: string; answer: string } {
    const [input, answer] = Object.entries({ input: ['in'], output: ['ans', 'out'] }).map(([kind, usual]) => {
      const prefix = this.text(`${kind}_pre`);
      const suffix = this.text(`${kind}_suf`);
      const names = (prefix === undefined ? [this.text('problem_name') ?? kind, kind, ''] : [prefix]).flatMap(
        (head) =>
          (suffix === undefined ? ['txt', ...usual] : [suffix]).map((tail) =>
            this.from.resolve(CONF, `${series}${head}${number}.${tail}`),
          ),
      );
      return names.find((name) => this.from.has(name)) ?? names[0];
    });
    return { input, answer };
  }

  unused(): string[] {
    return [...this.keys(/^/).filter((key) => !this.asked.has(key)), ...this.overruled];
  }
}
