import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { UserError } from '../engine/base/errors.js';
import { JuryError } from '../engine/problem/jury.js';
import { PACKAGE_ROOT } from '../engine/problem/problem.js';
import type { Rules } from '../model/rules.js';
import { boundsOf } from '../model/subtasks.js';
import type { MadeTest, Reply } from './worker.js';

export type TestMaker = (words: string[]) => Promise<MadeTest>;

/** Below this a thread takes longer to start and warm up than it saves. */
export function isLargeWork({ limits }: Rules): boolean {
  const { maxN, maxM } = boundsOf(limits);
  return maxN * maxM > 2e6;
}

/** Threads that each take a generator line to a proved test. An idle one does not keep the process alive. */
export async function startWorkers(rules: Rules, threads: number): Promise<TestMaker> {
  const { Tinypool } = await import('tinypool');
  const filename = pathToFileURL(join(PACKAGE_ROOT, 'dist', 'bin', 'worker.js')).href;
  const pool = new Tinypool({ filename, minThreads: threads, maxThreads: threads, execArgv: [] });
  return async (words) => {
    const reply = (await pool.run({ words, rules })) as Reply;
    if ('error' in reply) throw new (reply.kind === 'jury' ? JuryError : UserError)(reply.error);
    return reply;
  };
}
