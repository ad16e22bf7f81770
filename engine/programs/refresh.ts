import { join } from 'node:path';
import { wideEncoding } from '../base/encoding.js';
import { readSmallFile } from '../base/files.js';
import { editProblem } from '../problem/edit-problem.js';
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
    const { file, rewrite } = program;
    const read = (): Buffer => readSmallFile(join(problem.folder, file));
    const stored = read();
    if (rewritten(stored, rewrite).equals(stored)) continue;
    editProblem(problem, () => ({ files: new Map([[file, rewritten(read(), rewrite)]]) }));
    warn(`${file}: limits updated from problem.json`);
  }
}
