import { SingleBar } from 'cli-progress';
import { note } from './output.js';

export interface Progress {
  update: (done: number, total: number, detail?: string) => void;
}

const LOG_INTERVAL_MS = 5000;

/** Shows a bar on a terminal while `work` runs, and elsewhere a plain line every few seconds. */
export async function withProgress<T>(label: string, work: (progress: Progress) => Promise<T>): Promise<T> {
  let bar: SingleBar | undefined;
  let lastLine = performance.now();
  const update: Progress['update'] = (done, total, detail = `${done}/${total}`) => {
    if (process.stderr.isTTY && process.env.TERM !== 'dumb') {
      if (!bar) {
        bar = new SingleBar({
          format: `${label} [{bar}] {detail}`,
          barsize: 24,
          clearOnComplete: true,
          linewrap: true,
        });
        bar.start(total, done, { detail });
      }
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
