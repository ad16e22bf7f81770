import { extname } from 'node:path';
import { portableStem } from '../core/files.js';
import type { JurySources } from '../../jury/sources.js';
import type { ListedSolution, ProblemConfig } from '../core/schema.js';
import type { Statement } from '../core/statement.js';
import type { Test } from '../core/test-set.js';

export interface PackedSolution extends ListedSolution {
  /** A language id of the judge. */
  language: string;
  /** Self-contained: its headers are written in. */
  source: Buffer;
}

/** All that any package is made from. */
export interface Content {
  problem: ProblemConfig;
  tests: readonly Test[];
  jury: JurySources;
  statements: Statement[];
  solutions: PackedSolution[];
}

/** Paths in a zip and their content, in the order written. */
export type Files = Map<string, string | Buffer>;

/** The name of the zero-point group that holds the hacks on judges without extra tests. */
export const HACK_GROUP = 'extra';

/** A portable path in `folder` for a solution, numbered where the name is taken. */
export function freePath(files: Files, folder: string, file: string): string {
  const stem = portableStem(file, 'solution');
  for (let copy = 1; ; copy++) {
    const path = `${folder}/${stem}${copy > 1 ? `-${copy}` : ''}${extname(file)}`;
    if (!files.has(path)) return path;
  }
}
