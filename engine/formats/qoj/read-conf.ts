import { decodeText } from '../../base/encoding.js';
import type { Package } from '../import/package.js';
import type { RefusedKind } from '../import/refusals.js';

export const CONF = 'problem.conf';

/** Keys that make another kind of problem, unless they are off. */
const OTHER_KINDS: [RegExp, RefusedKind][] = [
  [/^submit_answer$/, 'outputOnly'],
  [/^interaction_mode$|^interactive/, 'interactive'],
  [/^(with_implementer|token)$|grader/, 'grader'],
  [/run_twice|communication|two_phase/, 'runTwice'],
  [/^(input|output)_file(_name)?$|file_?io|^disable_program_input/, 'fileIo'],
];
/** Keys that change no score. */
const HARMLESS =
  /^(show_|(checker|validator|standard)_\w+_limit|subtask_used_time_type|validate_input|score_type)/;

/** The pairs of a problem.conf. Each is forgotten once it has been asked for, so those that remain can be named. */
export class Conf {
  private readonly asked = new Set<string>();

  private constructor(
    private readonly from: Package,
    private readonly values: Map<string, string>,
  ) {}

  static async read(from: Package): Promise<Conf> {
    const values = new Map<string, string>();
    for (const [index, line] of decodeText(await from.read(CONF, 1))
      .split('\n')
      .entries()) {
      const words = line.replace(/(^|\s)#.*/, '').match(/\S+/g) ?? [];
      if (words.length % 2 !== 0) throw from.refusal(`${CONF}:${index + 1}`, 'expected a key and one value');
      for (let at = 0; at < words.length; at += 2) values.set(words[at], words[at + 1]);
    }
    const conf = new Conf(from, values);
    for (const [pattern, kind] of OTHER_KINDS) {
      const key = conf
        .keys(pattern)
        .find((each) => !/^(off|false|0|std(in|out))$/.test(conf.text(each) ?? ''));
      from.refuseKinds(`${CONF}: ${key}`, { [kind]: key });
    }
    return conf;
  }

  keys(pattern: RegExp): string[] {
    return [...this.values.keys()].filter((key) => pattern.test(key));
  }

  /** With `index`, the key of one test or subtask, which falls back on the key for all. */
  text(key: string, index?: number): string | undefined {
    this.asked.add(key);
    return (index === undefined ? undefined : this.text(`${key}_${index}`)) ?? this.values.get(key);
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

  unused(): string[] {
    return this.keys(/^/).filter((key) => !this.asked.has(key) && !HARMLESS.test(key));
  }
}
