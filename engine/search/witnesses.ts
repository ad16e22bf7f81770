import { hashOf } from '../base/data.js';
import { forEachAtOnce } from '../base/parallel.js';
import type { Candidate } from '../problem/search-space.js';
import type { Outcome } from '../problem/verdict.js';
import { smallCover } from './cover.js';
import { isFlaky } from './shrink.js';
import { isNearMiss, type Target } from './target.js';
import { mainTests, type Test } from '../problem/test-set.js';

/** A solution under suspicion, with the subtasks that the tests let it keep. */
export interface Suspect {
  file: string;
  target: Target;
  kept: number[];
  /** Set once a failure of it has not repeated. */
  flaky?: boolean;
}

/** An input, and how each suspect that it stops fails on it. */
export interface Witness {
  candidate: Candidate;
  stops: Map<Suspect, Outcome>;
}

export function isReliableFailure(outcome: Outcome, target: Target): boolean {
  return outcome.verdict !== 'AC' && !isNearMiss(outcome, target);
}

/** The failing inputs found so far, each tried on every suspect that has a subtask to lose by it. */
export class WitnessPool {
  private witnesses: Witness[] = [];
  private readonly subtasksByHash = new Map<string, number[]>();
  private readonly tests: Set<string>;
  private readonly confirmed = new Set<Witness>();

  /** `objection` is true for an input that must not become a test. */
  constructor(
    private readonly suspects: Suspect[],
    tests: readonly Test[],
    private readonly objection: (candidate: Candidate) => Promise<boolean>,
  ) {
    this.tests = new Set(mainTests(tests).map(({ input }) => hashOf(input)));
  }

  /** A plan may not hold one input twice. */
  isTest({ input }: Candidate): boolean {
    return this.tests.has(hashOf(input));
  }

  /** An input that is found for two subtasks stands once, in both. */
  async add(found: Candidate): Promise<void> {
    const hash = hashOf(found.input);
    const earlier = this.subtasksByHash.get(hash);
    if (this.isTest(found) || (earlier && found.subtasks.every((id) => earlier.includes(id)))) return;
    const candidate = {
      ...found,
      subtasks: [...new Set([...(earlier ?? []), ...found.subtasks])].sort((a, b) => a - b),
    };
    this.subtasksByHash.set(hash, candidate.subtasks);
    if (earlier) this.witnesses = this.witnesses.filter((each) => hashOf(each.candidate.input) !== hash);
    const exposed = this.suspects.filter(({ kept }) => kept.some((id) => candidate.subtasks.includes(id)));
    const stops: Witness['stops'] = new Map();
    await forEachAtOnce(exposed, this.suspects[0].target.width, async (suspect) => {
      const outcome = await suspect.target.run(candidate);
      if (isReliableFailure(outcome, suspect.target)) stops.set(suspect, outcome);
    });
    if (stops.size > 0) this.witnesses.push({ candidate, stops });
  }

  /** The smallest first. */
  stopping(suspect: Suspect, subtask: number): Candidate[] {
    const own = this.witnesses.filter(
      ({ candidate, stops }) => stops.has(suspect) && candidate.subtasks.includes(subtask),
    );
    return own.map(({ candidate }) => candidate).sort((a, b) => a.size - b.size);
  }

  /** Few witnesses that take away all that the pool can. Among equals a generator line wins, and then the smaller input. */
  cover(): Witness[] {
    const rank = ({ candidate }: Witness): number => Number(!candidate.line);
    const ordered = this.witnesses.toSorted(
      (a, b) => rank(a) - rank(b) || a.candidate.size - b.candidate.size,
    );
    return smallCover(ordered, ({ candidate, stops }) =>
      [...stops.keys()].flatMap(({ file, kept }) =>
        kept.filter((id) => candidate.subtasks.includes(id)).map((id) => `${id} ${file}`),
      ),
    );
  }

  /** A cover in which every failure has repeated, and to which there is no objection. */
  async confirmedCover(): Promise<Witness[]> {
    for (;;) {
      const cover = this.cover();
      const witness = cover.find((each) => !this.confirmed.has(each));
      if (!witness) return cover;
      this.confirmed.add(witness);
      for (const [suspect, outcome] of witness.stops) {
        if (!(await isFlaky(suspect.target, { ...witness.candidate, outcome }))) continue;
        suspect.flaky = true;
        witness.stops.delete(suspect);
      }
      if (await this.objection(witness.candidate))
        this.witnesses = this.witnesses.filter((each) => each !== witness);
    }
  }
}
