// The valid inputs of a problem or of one subtask, as a search sees them.
import type { Random } from '../base/random.js';
import type { Case } from './test-set.js';

/** A valid input with its answer, and where it came from. */
export interface Candidate extends Case {
  origin: string;
  /** A generator line that makes exactly this input. */
  line?: string;
  /** In the unit of its space. */
  size: number;
  subtasks: number[];
  /** Set where the real validator has not seen it. A failure counts only once this holds. */
  confirm?: () => Promise<boolean>;
  /** Set where the jury failed to answer it. */
  juryFault?: string;
}

/** A case that is made only when it is wanted. Nothing where it turns out to be invalid or no use. */
export type LazyCase<C = Candidate> = () => Promise<C | undefined> | C | undefined;

/** Drafts of simpler cases, the boldest first. */
export type Reduction<C = Candidate> = {
  propose(candidate: C): Iterable<LazyCase<C>> | Promise<Iterable<LazyCase<C>>>;
};

export interface SearchSpace<C extends Candidate = Candidate> {
  /** What a size counts, in the singular. */
  unit: string;
  adopt(testCase: Case & Pick<Candidate, 'origin' | 'subtasks' | 'line'>): C;
  /** Follows from the seed alone. With `asLines`, a case has its line wherever one can make it. */
  cases(seed: string, asLines?: boolean): Iterable<LazyCase<C>>;
  /** Where cases at full size cost far more than the others, they stand here and get a share of the time. */
  largeCases?(seed: string): Iterable<LazyCase<C>>;
  /** One small random change. */
  vary(candidate: C, partner: C, random: Random): LazyCase<C>;
  /** One input that holds both, for a problem that allows it. */
  join?(first: C, second: C): LazyCase<C>;
  /** Every step of these is strictly simpler, so shrinking ends. The second kind only tidies. */
  reductions: Reduction<C>[];
  polishes: Reduction<C>[];
  /** Fresh cases below this size. */
  smallerCases(size: number, seed: string): Iterable<LazyCase<C>>;
}
