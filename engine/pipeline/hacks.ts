import { join } from 'node:path';
import { fileHolds, hashOf, type Data } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { listFiles } from '../base/files.js';
import { editProblem, type ProblemEdit } from '../problem/edit-problem.js';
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
    const files = hackFiles(problem);
    const fileByHash = new Map<string, string>();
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

  /** Stores each validated input unless it is stored already, under whatever name or encoding. */
  add(inputs: Data[]): StoredHack[] {
    const stored: StoredHack[] = [];
    editProblem(this.problem, () => {
      // Another command may have stored hacks since this store was opened.
      const present = hackFiles(this.problem);
      let number = Math.max(0, ...present.map((file) => Number(/\/(\d{4})-[^/]*$/.exec(file)?.[1] ?? 0)));
      const files: ProblemEdit['files'] = new Map();
      for (const input of inputs) {
        const hash = hashOf(input);
        const ending = `-${hash.slice(0, 8)}.in`;
        const isTwin = (file: string): boolean =>
          file.endsWith(ending) && fileHolds(join(this.problem.folder, file), input);
        const twin = this.fileByHash.get(hash) ?? present.find(isTwin);
        if (!twin) number++;
        const file = twin ?? `${HACKS_FOLDER}/${String(number).padStart(4, '0')}${ending}`;
        if (!twin) files.set(file, input);
        this.fileByHash.set(hash, file);
        stored.push({ file, added: !twin });
      }
      return { files };
    });
    return stored;
  }
}
