import { availableParallelism, freemem } from 'node:os';

/** One job for each core, as long as each can have the memory that a compilation may take. */
export function defaultJobs(): number {
  const byMemory = process.platform === 'linux' ? Math.floor(freemem() / 2 ** 29) : Infinity;
  return Math.max(1, Math.min(availableParallelism(), byMemory));
}

/** Hands out cores in the order asked: one to an ordinary job, or all of them to a job that must run alone. */
export class Cores {
  private free: number;
  private readonly queue: { wanted: number; start: () => void }[] = [];

  constructor(readonly count: number) {
    this.free = count;
  }

  async use<T>(share: 'one' | 'all', job: () => Promise<T>): Promise<T> {
    const wanted = share === 'one' ? 1 : this.count;
    await new Promise<void>((start) => {
      this.queue.push({ wanted, start });
      this.admit();
    });
    try {
      return await job();
    } finally {
      this.free += wanted;
      this.admit();
    }
  }

  private admit(): void {
    while (this.queue.length > 0 && this.queue[0].wanted <= this.free) {
      const [{ wanted, start }] = this.queue.splice(0, 1);
      this.free -= wanted;
      start();
    }
  }
}
