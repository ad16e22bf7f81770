import { join } from 'node:path';
import { wideEncoding } from '../base/encoding.js';
import { readSmallFile, writeAtomic } from '../base/files.js';
import type { Context } from './context.js';

/** Applies an edit of ASCII text, and keeps every other byte. */
function rewritten(stored: Buffer, rewrite: (text: string) => string): Buffer {
  const wide = wideEncoding(stored);
  if (wide === 'UTF-16BE') return rewritten(Buffer.from(stored).swap16(), rewrite).swap16();
  const encoding = wide === 'UTF-16LE' && stored.length % 2 === 0 ? 'utf16le' : 'latin1';
  return Buffer.from(rewrite(stored.toString(encoding)), encoding);
}

/** Brings the limits in the stored validator and main solution up to date. */
export function refreshSources({ problem, jury: { programs }, warn }: Context): void {
  for (const program of problem.editable ? [programs.solution, programs.validator] : []) {
    if (!program?.rewrite) continue;
    const path = join(problem.folder, program.file);
    const stored = readSmallFile(path);
    const current = rewritten(stored, program.rewrite);
    if (current.equals(stored)) continue;
    writeAtomic(path, current);
    warn(`${program.file}: limits updated from problem.json`);
  }
}
