import { hashOf } from '../base/data.js';
import { forEachAtOnce } from '../base/parallel.js';
import type { Candidate } from '../problem/search-space.js';
import type { Outcome } from '../problem/verdict.js';
import { smallCover } from './cover.js';
import { isFlaky } from './shrink.js';
import { isNearMiss, type Target } from './target.js';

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
  private readonly seen = new Set<string>();
  private readonly confirmed = new Set<Witness>();

  /** `objection` is true for an input that must not become a test. */
  constructor(
    private readonly suspects: Suspect[],
    private readonly objection: (candidate: Candidate) => Promise<boolean>,
  ) {}

  async add(candidate: Candidate): Promise<void> {
    const key = `${hashOf(candidate.input)} ${candidate.subtasks.join()}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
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
