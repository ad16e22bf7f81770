import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { UserError } from '../engine/base/errors.js';
import { JuryError } from '../engine/problem/jury.js';
import { PACKAGE_ROOT } from '../engine/problem/problem.js';
import type { Rules } from '../model/rules.js';
import { boundsOf } from '../model/subtasks.js';

export interface MadeTest {
  input: string;
  subtasks: number[];
  answer: string;
}

export type Reply = MadeTest | { error: string; kind: 'jury' | 'user' };

/** Below this a thread takes longer to start and warm up than it saves. */
export function isLargeWork({ limits }: Rules): boolean {
  const { maxN, maxM } = boundsOf(limits);
  return maxN * maxM > 2e6;
}

/** Threads that each take a generator line to a proved test. An idle one does not keep the process alive. */
export class WorkerPool {
  private readonly idle: Worker[] = [];
  private readonly waiting: ((worker: Worker) => void)[] = [];
  private started = 0;

  constructor(
    private readonly rules: Rules,
    private readonly size: number,
  ) {}

  async make(words: string[]): Promise<MadeTest> {
    const worker =
      this.idle.pop() ?? this.start() ?? (await new Promise<Worker>((take) => this.waiting.push(take)));
    worker.ref();
    const reply = await new Promise<Reply>((resolve, reject) => {
      worker.removeAllListeners('error').once('error', reject).once('message', resolve).postMessage(words);
    });
    worker.unref();
    const next = this.waiting.shift();
    if (next) next(worker);
    else this.idle.push(worker);
    if ('error' in reply) throw new (reply.kind === 'jury' ? JuryError : UserError)(reply.error);
    return reply;
  }

  private start(): Worker | undefined {
    if (this.started === this.size) return undefined;
    this.started++;
    return new Worker(join(PACKAGE_ROOT, 'dist', 'bin', 'worker.js'), {
      workerData: this.rules,
      execArgv: [],
    });
  }
}
