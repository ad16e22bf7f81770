import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { bufferOf, hashOf, type Data } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { listFiles, writeAtomic } from '../base/files.js';
import type { Jury } from '../problem/jury.js';
import { breathe } from '../base/breathe.js';
import { HACKS_FOLDER, requireEditable, type Problem } from '../problem/problem.js';
import { readInput } from './inputs.js';

export interface StoredHack {
  file: string;
  /** False where it was stored before. */
  added: boolean;
}

/** The stored hacks, relative to the problem folder, in the order that they were added. */
export function hackFiles({ folder, outputOnly }: Problem): string[] {
  if (outputOnly) return [];
  const names = listFiles(join(folder, HACKS_FOLDER)).filter((name) => name.endsWith('.in'));
  return names.map((name) => `${HACKS_FOLDER}/${name}`);
}

/** The stored hacks by their content, read once however many are added. */
export class HackStore {
  private constructor(
    private readonly folder: string,
    private readonly fileByHash: Map<string, string>,
    private lastNumber: number,
  ) {}

  static async open(context: { problem: Problem; jury: Jury }): Promise<HackStore> {
    const { problem } = context;
    requireEditable(problem, 'storing a hack');
    const [files, fileByHash] = [hackFiles(problem), new Map<string, string>()];
    for (const file of files.toReversed()) {
      try {
        fileByHash.set(
          hashOf((await readInput(context, join(problem.folder, file), { tags: false })).input),
          file,
        );
      } catch (error) {
        // An invalid one equals no valid input, and the next build reports it.
        if (!(error instanceof UserError)) throw error;
      }
      await breathe();
    }
    const numbers = files.map((file) => Number(/\/(\d{4})-[^/]*$/.exec(file)?.[1] ?? 0));
    return new HackStore(problem.folder, fileByHash, Math.max(0, ...numbers));
  }

  /** Stores a validated input unless it is stored already, under whatever name or encoding. */
  add(input: Data): StoredHack {
    const hash = hashOf(input);
    const twin = this.fileByHash.get(hash);
    if (twin) return { file: twin, added: false };
    let file: string;
    do file = `${HACKS_FOLDER}/${String(++this.lastNumber).padStart(4, '0')}-${hash.slice(0, 8)}.in`;
    while (existsSync(join(this.folder, file)));
    writeAtomic(join(this.folder, file), bufferOf(input));
    this.fileByHash.set(hash, file);
    return { file, added: true };
  }
}
