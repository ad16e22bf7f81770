import type { SingleBar } from 'cli-progress';
import { note } from './output.js';

export interface Progress {
  update: (done: number, total: number, detail?: string) => void;
}

const LOG_INTERVAL_MS = 5000;

/** Shows a bar on a terminal while `work` runs, and elsewhere a plain line every few seconds. */
export async function withProgress<T>(label: string, work: (progress: Progress) => Promise<T>): Promise<T> {
  const isTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
  const bars = isTerminal ? (await import('cli-progress')).default : undefined;
  let bar: SingleBar | undefined;
  let lastLine = performance.now();
  const update: Progress['update'] = (done, total, detail = `${done}/${total}`) => {
    if (bars) {
      if (!bar) {
        bar = new bars.SingleBar({
          format: `${label} [{bar}] {detail}`,
          barsize: 24,
          clearOnComplete: true,
          linewrap: true,
        });
        bar.start(total, done, { detail });
      }
      bar.setTotal(total);
      bar.update(Math.min(done, total), { detail });
    } else if (performance.now() - lastLine > LOG_INTERVAL_MS) {
      lastLine = performance.now();
      note(`${label}: ${detail}`);
    }
  };
  try {
    return await work({ update });
  } finally {
    bar?.stop();
  }
}
