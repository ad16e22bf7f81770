import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { bufferOf, fileHolds, hashOf, type Data } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { listFiles } from '../base/files.js';
import { editProblem } from '../problem/edit-problem.js';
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
    private readonly problem: Problem,
    private readonly fileByHash: Map<string, string>,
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
    return new HackStore(problem, fileByHash);
  }

  /** Stores a validated input unless it is stored already, under whatever name or encoding. */
  add(input: Data): StoredHack {
    const hash = hashOf(input);
    const twin = this.fileByHash.get(hash);
    if (twin) return { file: twin, added: false };
    const stored = { file: '', added: false };
    editProblem(this.problem, () => {
      Object.assign(stored, this.placeFor(input, hash));
      return { files: new Map(stored.added ? [[stored.file, bufferOf(input)]] : []) };
    });
    this.fileByHash.set(hash, stored.file);
    return stored;
  }

  /** Goes by the folder as it is now, since another command may have stored hacks meanwhile. */
  private placeFor(input: Data, hash: string): StoredHack {
    const folder = join(this.problem.folder, HACKS_FOLDER);
    const names = existsSync(folder) ? readdirSync(folder) : [];
    const ending = `-${hash.slice(0, 8)}.in`;
    const twin = names.find((name) => name.endsWith(ending) && fileHolds(join(folder, name), input));
    if (twin) return { file: `${HACKS_FOLDER}/${twin}`, added: false };
    const numbers = names.map((name) => Number(/^(\d{4})-.*\.in$/.exec(name)?.[1] ?? 0));
    const next = String(Math.max(0, ...numbers) + 1).padStart(4, '0');
    return { file: `${HACKS_FOLDER}/${next}${ending}`, added: true };
  }
}
