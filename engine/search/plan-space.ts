// The search space of a problem whose inputs mean nothing to us: the plan's own lines with other seeds and sizes.
import { bufferOf, hashOf, sizeOf, type Data } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { expandLine, formatLine, type GeneratorLine } from '../problem/generator-line.js';
import { Random } from '../base/random.js';
import type { Subtask } from '../problem/schema.js';
import type { Candidate, LazyCase, Reduction, SearchSpace } from '../problem/search-space.js';
import { withDependents } from '../problem/subtasks.js';
import type { Test } from '../problem/test-set.js';
import { lowerValues, withLowerNumbers, withoutLines, withoutTokens, type TextEdits } from './text-edits.js';
import { answered, type Searching } from './drafts.js';

type Source = Pick<Candidate, 'origin' | 'subtasks' | 'line'>;

/** Above this an edit of the text costs more than a run. */
export const EDITABLE_BYTES = 4 << 20;
/** Up to this size, starting the programs is most of what a case costs. */
const SMALL_BYTES = 32 << 10;
export const FRESH_SMALLER_CASES = 200;
const NUMBER_AT_END = /^(|.*=)(\d{1,9})$/;

export class PlanSpace implements SearchSpace {
  readonly unit = 'byte';
  readonly byArguments: Reduction = { propose: (candidate) => this.lowerArguments(candidate) };
  readonly byText = [this.editing(withoutLines), this.editing(withoutTokens)];
  readonly reductions: Reduction[] = [];
  readonly polishes: Reduction[] = [];
  readonly hasLines: boolean;
  /** Without a validator nothing shows that an edited line or text is still an input, so only seeds change. */
  private readonly mayEdit: boolean;
  private readonly seeds: Record<'small' | 'large', Candidate[]>;

  constructor(
    private readonly context: Searching,
    tests: readonly Test[],
    private readonly subtask?: Subtask,
  ) {
    this.mayEdit = context.jury.programs.validator !== undefined;
    const own = tests.filter(({ subtasks }) => !subtask || subtasks.includes(subtask.id));
    const all = own.map(({ input, answer, subtasks, name, generated, source }) =>
      this.adopt({ input, answer, subtasks, origin: `test ${name}`, line: generated ? source : undefined }),
    );
    const lines = all.filter(({ line }) => line);
    this.hasLines = lines.length > 0;
    const seeds = this.hasLines || !this.mayEdit ? lines : all.filter(({ size }) => size <= EDITABLE_BYTES);
    this.seeds = {
      small: seeds.filter(({ line, size }) => (line && this.mayEdit) || size <= SMALL_BYTES),
      large: seeds.filter(({ size }) => size > SMALL_BYTES),
    };
    if (!this.mayEdit) return;
    this.reductions.push(this.byArguments, ...this.byText);
    this.polishes.push(this.editing(withLowerNumbers));
  }

  adopt(testCase: Omit<Candidate, 'size'>): Candidate {
    return { ...testCase, size: sizeOf(testCase.input), curveOf: this.context.curveOf };
  }

  *cases(seed: string): Generator<LazyCase> {
    const random = new Random(seed);
    const { small } = this.seeds;
    while (small.length > 0) {
      const from = random.pick(small);
      yield this.drawn(
        from,
        random,
        from.size > SMALL_BYTES || random.chance(0.7),
        (input) => sizeOf(input) <= 2 * SMALL_BYTES,
      );
    }
  }

  *largeCases(seed: string): Generator<LazyCase> {
    const random = new Random(`${seed} large`);
    const { large } = this.seeds;
    while (large.length > 0) yield this.drawn(random.pick(large), random, false);
  }

  vary(candidate: Candidate, _: Candidate, random: Random): LazyCase {
    return this.drawn(candidate, random, false);
  }

  *smallerCases(size: number, seed: string): Generator<LazyCase> {
    const random = new Random(`${seed} ${size}`);
    const { small } = this.seeds;
    for (let count = 0; count < FRESH_SMALLER_CASES && small.length > 0; count++) {
      yield this.drawn(random.pick(small), random, true, (input) => sizeOf(input) < size);
    }
  }

  /**
   * testlib's seed follows from all the arguments, so one more word changes it. Other generators take theirs last.
   * Most mistakes show on `small` cases, which are also the cheapest.
   */
  private drawn(
    from: Candidate,
    random: Random,
    small: boolean,
    wanted?: (input: Data) => boolean,
  ): LazyCase {
    if (!from.line) return this.withOtherNumber(from, random, wanted);
    const [{ words, output }] = expandLine(from.line, this.context.problem.formatVersion);
    const redrawn = (word: string, draw: (value: number) => number): string =>
      word.replace(NUMBER_AT_END, (_, head: string, value: string) => head + draw(Number(value)));
    const most = random.pick([2, 3, 5, 8, 12, 30, 100]);
    // Sizes mostly come first. A later number may be a value, which is worth keeping large.
    const shrunk = (value: number, at: number): number =>
      value > most && (at <= 2 || random.chance(0.7)) ? random.int(1, most) : value;
    const drawn = words.map((word, at) =>
      at > 0 && small && this.mayEdit ? redrawn(word, (value) => shrunk(value, at)) : word,
    );
    const last = drawn.length - 1;
    if (last > 0 && this.mayEdit && NUMBER_AT_END.test(drawn[last]) && random.chance(0.4)) {
      drawn[last] = redrawn(drawn[last], () => random.intNearMin(1, 1e6));
      // That number may have been a size, and a validator need not know the subtask that it kept the test in.
      const fits = (input: Data): boolean => !this.subtask || sizeOf(input) <= 1.25 * from.size + 16;
      return this.fromLine(
        { words: drawn, output },
        from,
        (input) => fits(input) && (wanted?.(input) ?? true),
      );
    }
    drawn.push(String(random.int(1, 1e9)));
    return this.fromLine({ words: drawn, output }, from, wanted);
  }

  private withOtherNumber(from: Candidate, random: Random, wanted?: (input: Data) => boolean): LazyCase {
    const parts =
      this.mayEdit && from.size <= EDITABLE_BYTES
        ? bufferOf(from.input).toString('latin1').split(/(\s+)/)
        : [];
    if (parts.length === 0) return () => undefined;
    for (let edits = random.intNearMin(1, 8); edits > 0; edits--) {
      const [at, other] = [0, 1].map(() => 2 * random.int(0, (parts.length - 1) >> 1));
      const next = /^-?\d{1,30}$/.test(parts[at])
        ? [BigInt(parts[at]) + 1n, 2n * BigInt(parts[at])].map(String)
        : [];
      if (parts[at] && parts[other])
        parts[at] = random.pick([...lowerValues(parts[at]), ...next, parts[other]]);
    }
    const source = {
      origin: `a variation of ${from.origin.replace(/^a variation of /, '')}`,
      subtasks: from.subtasks,
    };
    return () => this.admitted(Buffer.from(parts.join(''), 'latin1'), source, wanted);
  }

  private fromLine(line: GeneratorLine, { subtasks }: Source, wanted?: (input: Data) => boolean): LazyCase {
    const text = formatLine(line);
    return async () => {
      // A generator is not at fault for refusing arguments that nobody wrote for it.
      const input = await this.context.jury.generate(line, true).catch((error: unknown) => {
        if (error instanceof UserError) return undefined;
        throw error;
      });
      return input === undefined
        ? undefined
        : this.admitted(input, { origin: text, line: text, subtasks }, wanted, true);
    };
  }

  private async admitted(
    made: Data,
    source: Source,
    wanted?: (input: Data) => boolean,
    repair = false,
  ): Promise<Candidate | undefined> {
    const { jury, problem } = this.context;
    if (wanted && !wanted(made)) return undefined;
    const admission = await jury.validate(made, { subtask: this.subtask?.id, repair, tags: false });
    if (!admission.valid) return undefined;
    // Which subtasks it is in matters only for a failure, and is asked then.
    const subtasks = this.subtask ? withDependents([this.subtask.id], problem.subtasks) : source.subtasks;
    return answered(this.context, {
      ...source,
      subtasks,
      input: admission.input,
      size: sizeOf(admission.input),
    });
  }

  private *lowerArguments(from: Candidate): Generator<LazyCase> {
    if (!from.line) return;
    const [{ words, output }] = expandLine(from.line, this.context.problem.formatVersion);
    for (const [at, word] of words.entries()) {
      for (const value of at > 0 ? lowerValues(word) : []) {
        yield this.fromLine(
          { words: words.with(at, value), output },
          from,
          (input) => sizeOf(input) < from.size,
        );
      }
    }
  }

  private editing(edits: TextEdits): Reduction {
    const admitted = this.admitted.bind(this);
    return {
      *propose({ input, size, origin, subtasks }) {
        for (const edit of size <= EDITABLE_BYTES ? edits(bufferOf(input).toString('latin1')) : []) {
          const isSimpler = (edited: Data): boolean =>
            sizeOf(edited) <= size && hashOf(edited) !== hashOf(input);
          yield () => admitted(Buffer.from(edit(), 'latin1'), { origin, subtasks }, isSimpler);
        }
      },
    };
  }
}
