// A validator run backwards: where it would read a value it chooses one, and so writes an input.
import type { Data } from '../base/data-type.js';
import type { Subtask } from './schema.js';

/** A `length` and a `letter` are parts of a `word`. `more` is whether a loop without a count goes on. */
export const SITE_KINDS = ['number', 'word', 'length', 'letter', 'more'] as const;

/** Those from `tree` on choose two numbers of a line at once. */
export const HABITS = [
  'uniform',
  'least',
  'greatest',
  'tiny',
  'magnitude',
  'nearGreatest',
  'extremes',
  'powers',
  'same',
  'few',
  'mostly',
  'periodic',
  'countUp',
  'countDown',
  'distinct',
  'belowIndex',
  'rising',
  'increasing',
  'falling',
  'copy',
  'above',
  'below',
  'balanced',
  'tree',
  'star',
  'path',
  'binary',
  'broom',
  'pairs',
] as const;
export type Habit = (typeof HABITS)[number];

/** A place in the validator that reads, and what it read in one attempt. */
export interface Site {
  id: number;
  kind: (typeof SITE_KINDS)[number];
  /** Empty where the validator gives none. */
  name: string;
  /** A real counts in units of its last decimal. */
  decimals: number;
  count: number;
  /** The widest bounds that it was given. */
  least: bigint;
  most: bigint;
  /** Of the magnitudes of its values. */
  largest: number;
  total: number;
  /** Set where the validator states no bounds or pattern, and may check the value afterwards. */
  isOpen: boolean;
  reachesLeast: boolean;
  reachesMost: boolean;
}

export interface Choice {
  site: number;
  least: bigint;
  most: bigint;
  value: bigint;
  /** One byte in each character, and empty for all but a word. */
  word: string;
}

/** How one site chooses. `outer`, `copied` and `divisor` are other sites. */
export interface Order {
  habit: Habit;
  /** Each of its values starts this site's series anew, and tells how long that is. */
  outer?: number;
  copied?: number;
  /** The greatest value is divided by its latest one, which keeps a sum or a product within that. */
  divisor?: number;
  /** Values stay this near to zero, or to the bound that is nearest to it. */
  span?: number;
  /** For an open site. */
  guess?: [least: bigint, most: bigint];
  pattern?: string;
}

export interface Wish {
  seed: number;
  mostBytes: number;
  /** How often to back up and choose again where the validator objects. */
  retries: number;
  /** For the sites that have no order. */
  span: number;
  orders: Map<number, Order>;
  /** Taken in place of new choices, as far as they fit. */
  given?: readonly Choice[];
}

export interface Attempt {
  /** Missing where the validator objected to the end, or the text grew too long. */
  input?: Data;
  isOverlong: boolean;
  /** In the order of their first reads. */
  sites: Site[];
  /** Those of the line at which the validator first objected. */
  blamed: number[];
}

export interface Recording {
  sites: Site[];
  choices: Choice[];
}

/** The validator with the arguments of one subtask. What it writes has still to pass the real validators. */
export interface ReversedCall {
  write(wishes: Wish[]): Promise<Attempt[]>;
  /** What it reads in an input, with the choices only if asked for. Nothing where it cannot follow the input. */
  read(input: Data, withChoices: boolean): Promise<Recording | undefined>;
}

export interface Reversal {
  /** The numbers and texts in its source, as guesses for what an open site takes. */
  literals: { numbers: bigint[]; texts: string[] };
  /** One for each set of subtasks that it cannot tell apart, from the last subtask down. */
  calls: (ReversedCall & { subtasks: Subtask[] })[];
}
