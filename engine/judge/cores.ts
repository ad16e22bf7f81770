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

/** Takes items in order, `width` at a time. It takes the next only when there is room, so `items` may be lazy. */
export async function forEachAtOnce<T>(
  items: Iterable<T>,
  width: number,
  job: (item: T) => Promise<void>,
): Promise<void> {
  const iterator = items[Symbol.iterator]();
  const errors: unknown[] = [];
  const worker = async (): Promise<void> => {
    try {
      for (let next; errors.length === 0 && !(next = iterator.next()).done;) await job(next.value);
    } catch (error) {
      errors.push(error);
    }
  };
  await Promise.all(Array.from({ length: width }, worker));
  if (errors.length > 0) throw errors[0];
}
