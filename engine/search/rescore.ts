// An extra test counts only after a full score. So new hacks change the score of just those that passed everything.
import { breathe } from '../base/breathe.js';
import { forEachAtOnce } from '../base/parallel.js';
import { afterFailedExtraTest, totalPoints } from '../problem/points.js';
import type { Test } from '../problem/test-set.js';
import { makeTest } from '../pipeline/make-test.js';
import { entriesOf, type Entry } from '../pipeline/plan.js';
import { StepMemo } from '../pipeline/step-memo.js';
import type { Context } from '../programs/context.js';
import type { Target } from './target.js';

export interface ScoreChange {
  before: number;
  after: number;
}

/** The tests without the hacks that were just added. Each is made only when a target gets as far as it. */
export class EarlierTests {
  private readonly entries: Entry[];
  private readonly memo: StepMemo;
  private readonly made = new Map<Entry, Promise<Test>>();

  constructor(
    private readonly context: Context,
    added: ReadonlySet<string>,
  ) {
    this.entries = entriesOf(context.problem).filter(
      ({ role, source }) => role !== 'hack' || !added.has(source),
    );
    this.memo = new StepMemo(context.problem.folder);
  }

  /** What a target loses by failing an added hack, if anything. */
  async changeFor(target: Target, onEach?: () => void): Promise<ScoreChange | undefined> {
    let failed = false;
    await forEachAtOnce(this.entries, target.width, async (entry) => {
      if (failed) return;
      const test = this.made.get(entry) ?? makeTest(this.context, this.memo, entry);
      this.made.set(entry, test);
      if ((await target.run(await test)).verdict !== 'AC') failed = true;
      onEach?.();
      await breathe();
    });
    const before = totalPoints(this.context.problem.subtasks);
    return failed ? undefined : { before, after: afterFailedExtraTest(before) };
  }

  /** Spares the next command the making of them. */
  save(): void {
    this.memo.save(false);
  }
}
