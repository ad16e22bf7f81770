// The search space of a problem whose inputs mean nothing to us: the plan's own lines with other seeds and sizes.
import { bufferOf, hashOf, sizeOf, type Data } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { expandLine, formatLine, type GeneratorLine } from '../problem/generator-line.js';
import { Random } from '../base/random.js';
import type { Subtask } from '../problem/schema.js';
import type { Candidate, Draft, Reduction, SearchSpace } from '../problem/search-space.js';
import { withDependents } from '../problem/subtasks.js';
import type { Test } from '../problem/test-set.js';
import { located } from '../pipeline/plan.js';
import type { Context } from '../programs/context.js';
import { lowerValues, withLowerNumbers, withoutLines, withoutTokens, type TextEdits } from './text-edits.js';

type Source = Pick<Candidate, 'origin' | 'subtasks' | 'line'>;

/** Above this an edit of the text costs more than a run. */
const EDITABLE_BYTES = 4 << 20;
const FRESH_SMALLER_CASES = 200;
const NUMBER_AT_END = /^(|.*=)(\d{1,9})$/;

class PlanSpace implements SearchSpace {
  readonly unit = 'byte';
  readonly reductions: Reduction[] = [];
  readonly polishes: Reduction[] = [];
  /** Without a validator nothing shows that an edited line or text is still an input, so only seeds change. */
  private readonly mayEdit: boolean;
  private readonly seeds: Candidate[];

  constructor(
    private readonly context: Context,
    tests: readonly Test[],
    private readonly subtask?: Subtask,
  ) {
    this.mayEdit = context.jury.programs.validator !== undefined;
    const own = tests.filter(({ subtasks }) => !subtask || subtasks.includes(subtask.id));
    const all = own.map(({ input, answer, subtasks, name, generated, source }) =>
      this.adopt({ input, answer, subtasks, origin: `test ${name}`, line: generated ? source : undefined }),
    );
    const lines = all.filter(({ line }) => line);
    this.seeds = lines.length > 0 || !this.mayEdit ? lines : all.filter(({ size }) => size <= EDITABLE_BYTES);
    if (!this.mayEdit) return;
    this.reductions.push(
      { propose: (candidate) => this.lowerArguments(candidate) },
      this.editing(withoutLines),
      this.editing(withoutTokens),
    );
    this.polishes.push(this.editing(withLowerNumbers));
  }

  adopt(testCase: Omit<Candidate, 'size'>): Candidate {
    return { ...testCase, size: sizeOf(testCase.input) };
  }

  *cases(seed: string): Generator<Draft> {
    const random = new Random(seed);
    while (this.seeds.length > 0) yield this.drawn(random.pick(this.seeds), random, random.chance(0.7));
  }

  vary(candidate: Candidate, _: Candidate, random: Random): Draft {
    return this.drawn(candidate, random, false);
  }

  *smallerCases(size: number, seed: string): Generator<Draft> {
    const random = new Random(`${seed} ${size}`);
    for (let count = 0; count < FRESH_SMALLER_CASES && this.seeds.length > 0; count++) {
      yield this.drawn(random.pick(this.seeds), random, true, (input) => sizeOf(input) < size);
    }
  }

  /**
   * testlib's seed follows from all the arguments, so one more word changes it. Other generators take theirs last.
   * Most mistakes show on `small` cases, which are also the cheapest.
   */
  private drawn(from: Candidate, random: Random, small: boolean, wanted?: (input: Data) => boolean): Draft {
    if (!from.line) return this.withOtherNumber(from, random, wanted);
    const [{ words, output }] = expandLine(from.line, this.context.problem.formatVersion);
    const redrawn = (word: string, draw: (value: number) => number): string =>
      word.replace(NUMBER_AT_END, (_, head: string, value: string) => head + draw(Number(value)));
    const most = random.pick([2, 3, 5, 8, 12, 30, 100]);
    const shrunk = (value: number): number =>
      value > most && random.chance(0.85) ? random.int(1, most) : value;
    const drawn = words.map((word, at) => (at > 0 && small && this.mayEdit ? redrawn(word, shrunk) : word));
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

  private withOtherNumber(from: Candidate, random: Random, wanted?: (input: Data) => boolean): Draft {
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

  private fromLine(line: GeneratorLine, { subtasks }: Source, wanted?: (input: Data) => boolean): Draft {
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
    try {
      return this.adopt({
        ...source,
        subtasks,
        input: admission.input,
        answer: await jury.answer(admission.input),
      });
    } catch (error) {
      throw located(`on the valid input from ${source.origin}`, error);
    }
  }

  private *lowerArguments(from: Candidate): Generator<Draft> {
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

/** The jury's own space where it understands its inputs, and otherwise the plan's. */
export async function spacesOf(
  context: Context,
  tests: () => Promise<readonly Test[]>,
): Promise<(subtask?: Subtask) => SearchSpace> {
  const { structure } = context.jury;
  if (structure) return (subtask) => structure.searchSpace(subtask);
  const known = await tests();
  return (subtask) => new PlanSpace(context, known, subtask);
}
