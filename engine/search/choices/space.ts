// The inputs that a validator writes when it is run backwards, beside those of the plan.
import { bufferOf, hashOf, sizeOf, type Data } from '../../base/data.js';
import { Random } from '../../base/random.js';
import type { Wish } from '../../problem/reversal.js';
import type { Subtask } from '../../problem/schema.js';
import type { Candidate, LazyCase, Reduction, SearchSpace } from '../../problem/search-space.js';
import { withDependents } from '../../problem/subtasks.js';
import { answered, Seen, type Searching } from '../drafts.js';
import { EDITABLE_BYTES, FRESH_SMALLER_CASES, type PlanSpace } from '../plan-space.js';
import { withLowerChoices, withoutCounted, withoutUncounted, type ChoiceEdits } from './edits.js';
import { Explorer, type Ground, type Written } from './explorer.js';

/** One call of the validator, and the subtask that its inputs are in. */
export interface Field {
  ground: Ground;
  subtask: Subtask;
}

type Chosen = Candidate & { madeBy?: { field: Field; wish: Wish } };

/** A generator knows what its setter knows, but costs two more programs for each case. */
const PLAN_SHARE = { small: 0.1, large: 0.35, asLines: 0.5 };
/** The other subtasks get the rest, since a solution may have a branch for each. */
const WIDEST_SHARE = 0.6;
const ORIGIN = 'the validator, run backwards';

const isSimpler = (edited: Data, input: Data): boolean =>
  (sizeOf(edited) - sizeOf(input) || bufferOf(edited).compare(bufferOf(input))) < 0;

export class ChoiceSpace implements SearchSpace {
  readonly unit = 'byte';
  readonly reductions: Reduction[];
  readonly polishes: Reduction[];
  private varying?: Explorer;

  /** @param fields The widest first. */
  constructor(
    private readonly context: Searching,
    private readonly plan: PlanSpace,
    private readonly fields: Field[],
    private readonly subtask?: Subtask,
  ) {
    this.reductions = [this.editing(withoutCounted), this.editing(withoutUncounted), plan.byArguments];
    // Edits of the text reach what the choices do not show, such as a column of a table.
    this.polishes = [this.editing(withLowerChoices), ...plan.byText];
  }

  adopt(testCase: Omit<Candidate, 'size'>): Candidate {
    return this.plan.adopt(testCase);
  }

  cases(seed: string, asLines?: boolean): Iterable<LazyCase> {
    return this.small(seed, this.plan.cases(seed), asLines ? PLAN_SHARE.asLines : PLAN_SHARE.small);
  }

  largeCases(seed: string): Iterable<LazyCase> {
    const seen = new Seen();
    return this.mixed(
      `${seed} large`,
      this.plan.largeCases(seed),
      PLAN_SHARE.large,
      (field, explorer) => () => async () =>
        this.candidateOf(field, await explorer.large(), (input) => seen.isNew(input)),
    );
  }

  *smallerCases(size: number, seed: string): Generator<LazyCase> {
    let left = FRESH_SMALLER_CASES;
    for (const draft of this.small(
      `${seed} ${size}`,
      this.plan.smallerCases(size, seed),
      PLAN_SHARE.small,
      size,
    )) {
      if (left === 0) return;
      left--;
      yield draft;
    }
  }

  vary(candidate: Chosen, partner: Candidate, random: Random): LazyCase {
    if (!candidate.madeBy) return this.plan.vary(candidate, partner, random);
    const { field, wish } = candidate.madeBy;
    if (field !== this.fields[0]) return () => undefined;
    const explorer = (this.varying ??= new Explorer(field.ground, 'varying'));
    return async () => this.candidateOf(field, await explorer.varied(wish), () => true);
  }

  private small(
    seed: string,
    planned: Iterable<LazyCase>,
    planShare: number,
    below = Infinity,
  ): Iterable<LazyCase> {
    const seen = new Seen();
    const isWanted = (input: Data): boolean => sizeOf(input) < below && seen.isNew(input);
    return this.mixed(seed, planned, planShare, (field, explorer) => {
      const inputs = explorer.small();
      return () => {
        const next = inputs.next().value as () => Promise<Written | undefined>;
        return async () => this.candidateOf(field, await next(), isWanted);
      };
    });
  }

  private *mixed(
    seed: string,
    planned: Iterable<LazyCase>,
    planShare: number,
    open: (field: Field, explorer: Explorer) => () => LazyCase,
  ): Generator<LazyCase> {
    const random = new Random(seed);
    const lines = planned[Symbol.iterator]();
    const streams = new Map<Field, () => LazyCase>();
    for (;;) {
      const line =
        this.plan.hasLines && random.chance(planShare) && (lines.next().value as LazyCase | undefined);
      const field = random.chance(WIDEST_SHARE) ? this.fields[0] : random.pick(this.fields);
      if (!line && !streams.has(field))
        streams.set(field, open(field, new Explorer(field.ground, `${seed} ${field.subtask.id}`)));
      yield line || (streams.get(field) as () => LazyCase)();
    }
  }

  private candidateOf(
    field: Field,
    written: Written | undefined,
    isWanted: (input: Data) => boolean,
  ): Promise<Chosen | undefined> | undefined {
    if (!written?.input || !isWanted(written.input)) return undefined;
    const { input, wish } = written;
    const subtasks = withDependents([field.subtask.id], this.context.problem.subtasks);
    return this.unconfirmed(input, {
      origin: `${ORIGIN} (${hashOf(input).slice(0, 8)})`,
      subtasks,
      madeBy: { field, wish },
    });
  }

  /** The validator's own code has passed it, so the real one is asked only about a failure. */
  private unconfirmed(
    input: Data,
    source: Pick<Chosen, 'origin' | 'subtasks' | 'madeBy'>,
  ): Promise<Chosen | undefined> {
    const options = { subtask: this.subtask?.id, tags: false };
    const confirm = async (): Promise<boolean> => (await this.context.jury.validate(input, options)).valid;
    return answered(this.context, { ...source, input, size: sizeOf(input), confirm });
  }

  private editing(edits: ChoiceEdits): Reduction {
    return {
      propose: async ({ input, size, origin, subtasks }) => {
        for (const { ground } of size <= EDITABLE_BYTES ? this.fields : []) {
          const reading = await ground.call.read(input, true);
          if (!reading) continue;
          const wish = { seed: 1, mostBytes: size, retries: 0, span: 1, orders: new Map() };
          const seen = new Seen();
          const draftOf =
            (edit: () => Wish['given']): LazyCase =>
            async () => {
              const edited = (await ground.call.write([{ ...wish, given: edit() }])).at(0)?.input;
              return edited && isSimpler(edited, input) && seen.isNew(edited)
                ? this.unconfirmed(edited, { origin, subtasks })
                : undefined;
            };
          return (function* () {
            for (const edit of edits(reading)) yield draftOf(edit);
          })();
        }
        return [];
      },
    };
  }
}
