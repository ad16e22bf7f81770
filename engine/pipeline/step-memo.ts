import { CacheEntry } from '../base/cache.js';
import type { Data, DataFile } from '../base/data.js';
import { sha256 } from '../base/files.js';
import { isStillKept, kept } from '../base/store.js';

/** A validated input with its subtasks, or an answer. */
export interface Step<D = Data> {
  data: D;
  subtasks?: number[];
}

type Steps = Record<string, Step<string | DataFile> | undefined>;

/** The steps of a problem's last build, each under all that went into it, so that only what changed is made again. */
export class StepMemo {
  private readonly entry: CacheEntry<Steps>;
  private readonly earlier: Steps;
  private readonly current: Steps = {};
  private changed = false;

  constructor(
    folder: string,
    private readonly fresh = false,
  ) {
    this.entry = new CacheEntry('tests', folder, 'steps');
    this.earlier = this.entry.read() ?? {};
  }

  get(causes: unknown): Step | undefined {
    const key = sha256(JSON.stringify(causes));
    const step = this.fresh ? undefined : this.earlier[key];
    return step && isStillKept(step.data) ? (this.current[key] = step) : undefined;
  }

  /** Returns the data as kept, which is on disk where it is large. */
  set(causes: unknown, step: Step): Data {
    const data = kept(step.data);
    this.current[sha256(JSON.stringify(causes))] = { ...step, data };
    this.changed = true;
    return data;
  }

  /** A build that stopped early has not asked for all that is still good, so it drops nothing. */
  save(whole: boolean): void {
    if (this.changed) this.entry.write(whole ? this.current : { ...this.earlier, ...this.current });
  }
}
