import { CacheEntry } from '../../base/cache.js';
import { hashOf } from '../../base/data.js';
import { sha256 } from '../../base/files.js';
import { forEachAtOnce } from '../../base/parallel.js';
import { codeFingerprint } from '../../pipeline/fingerprint.js';
import { fingerprintsOf } from '../../problem/jury.js';
import { settingsOf } from '../../problem/problem.js';
import type { Context } from '../../programs/context.js';
import type { StagedTest } from './stage.js';

/** For a call that went wrong in a way that only warns, and so must be made again to say so. */
export const TOLERATED = Symbol();

/** The calls that went well, by program. With `fresh`, only those of this command count. */
export class CallMemo {
  private readonly passed = new Map<string, Set<string>>();

  private constructor(
    readonly fresh: boolean,
    /** A call is held against the problem's own programs, so it is remembered only while those stay the same. */
    readonly basis: string,
  ) {}

  static async of({ problem, jury }: Context, fresh: boolean): Promise<CallMemo> {
    const basis = [settingsOf(problem), problem.solutions, await fingerprintsOf(jury), codeFingerprint()];
    return new CallMemo(fresh, sha256(JSON.stringify(basis)));
  }

  /** The first objection to any of the tests. A call that has passed in exactly this form is not made again. */
  async firstObjection(
    form: unknown,
    tests: StagedTest[],
    width: number,
    object: (test: StagedTest) => Promise<string | false | typeof TOLERATED>,
  ): Promise<string | undefined> {
    const program = sha256(JSON.stringify([form, this.basis]));
    const entry = new CacheEntry<string[]>('rehearsals', program);
    const passed = this.passed.get(program) ?? new Set(this.fresh ? [] : entry.read());
    this.passed.set(program, passed);
    const objections: string[] = [];
    await forEachAtOnce(tests.entries(), width, async ([index, test]) => {
      const files = [test, test.untrimmed ?? test].map(({ input, answer }) => [
        hashOf(input),
        hashOf(answer),
      ]);
      const call = sha256(JSON.stringify([files, test.args])).slice(0, 24);
      if (objections.length > 0 || passed.has(call)) return;
      const objection = await object(test);
      if (!objection) passed.add(call);
      else if (objection !== TOLERATED) objections[index] = objection;
    });
    entry.write([...passed]);
    return objections.find(Boolean);
  }
}
