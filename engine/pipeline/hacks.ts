import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { listFiles, MAX_FILE_BYTES, sha256, writeAtomic } from '../core/files.js';
import { formatInstance, type Instance } from '../../model/instance.js';
import { HACKS_FOLDER, requireEditable, type Problem } from '../core/problem.js';
import { validateRepaired } from '../../validator/validate.js';

export interface StoredHack {
  file: string;
  /** False where it was stored before. */
  added: boolean;
}

/** The stored hacks, relative to the problem folder, in the order that they were added. */
export function hackFiles({ folder }: Problem): string[] {
  const names = listFiles(join(folder, HACKS_FOLDER)).filter((name) => name.endsWith('.in'));
  return names.map((name) => `${HACKS_FOLDER}/${name}`);
}

/** Stores a hack unless the same input is stored already, under whatever name or encoding. */
export function storeHack(problem: Problem, instance: Instance): StoredHack {
  requireEditable(problem, 'storing a hack');
  const input = formatInstance(instance);
  const stored = hackFiles(problem);
  const twin = stored.find((file) => {
    const path = join(problem.folder, file);
    const validation = statSync(path).size <= MAX_FILE_BYTES && validateRepaired(readFileSync(path), problem);
    return validation && validation.valid && formatInstance(validation.instance) === input;
  });
  if (twin) return { file: twin, added: false };

  const numbers = stored.map((file) => Number(/\/(\d{4})-[^/]*$/.exec(file)?.[1] ?? 0));
  for (let number = Math.max(0, ...numbers) + 1; ; number++) {
    const file = `${HACKS_FOLDER}/${String(number).padStart(4, '0')}-${sha256(input).slice(0, 8)}.in`;
    if (existsSync(join(problem.folder, file))) continue;
    writeAtomic(join(problem.folder, file), input);
    return { file, added: true };
  }
}
