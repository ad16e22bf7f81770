import { rmSync } from 'node:fs';

const pending = new Set<string>();

function remove(folder: string): void {
  pending.delete(folder);
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // An unconfined program can lock its own scratch folder. That must not cost the verdict.
  }
}

process.on('exit', () => pending.forEach(remove));

/** Takes charge of a folder that we made. It goes when the returned function is called, or else at exit. */
export function removeLater(folder: string): () => void {
  pending.add(folder);
  return () => remove(folder);
}
