// No browser shows a PDF as a picture, and LaTeX statements often have one.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../problem/problem.js';
import { MOST_SECONDS } from '../../statement/budget.js';

const MOST_MB = 256;
const WASM_PAGES_PER_MB = 16;
export const PDF_LIMITS = `${MOST_SECONDS} s of work and ${MOST_MB} MB`;

/** The first page as a PNG, if it can be drawn. A small PDF can ask for work without end, so a process with limits does it. */
export function pngOfPdf(path: string): Promise<Buffer | undefined> {
  const program = join(PACKAGE_ROOT, 'dist', 'bin', 'draw-pdf.js');
  const command = [process.execPath, `--wasm-max-mem-pages=${MOST_MB * WASM_PAGES_PER_MB}`, program, path];
  return new Promise((resolve) => {
    execFile(
      '/bin/sh',
      ['-c', `ulimit -c 0; ulimit -t ${MOST_SECONDS}; exec "$@"`, 'sh', ...command],
      { encoding: 'buffer', maxBuffer: Infinity },
      (error, png) => resolve(error ? undefined : png),
    );
  });
}
