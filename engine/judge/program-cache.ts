import * as fs from 'node:fs';
import { join } from 'node:path';
import { cachePath } from '../core/cache.js';
import { stagingPath } from '../core/files.js';
import { removeLater } from './temporary.js';

export function cacheFolderFor(key: unknown): string {
  return cachePath('programs', key);
}

/** The sandbox may run as another user, so modes are set whatever the umask. */
export function writeProgramFile(folder: string, name: string, content: string | Uint8Array): void {
  fs.writeFileSync(join(folder, name), content);
  fs.chmodSync(join(folder, name), 0o755);
}

/** Lends a fresh folder beside `folder`, and removes it afterwards, on an interrupt too. */
export async function withStagingFolder<T>(folder: string, use: (stage: string) => Promise<T>): Promise<T> {
  const stage = stagingPath(folder);
  fs.mkdirSync(stage, { recursive: true });
  const discard = removeLater(stage);
  try {
    fs.chmodSync(stage, 0o755);
    return await use(stage);
  } finally {
    discard();
  }
}

/** Fills a staging folder and renames it into place, so a cached folder is always whole. */
export function fillCacheFolder(folder: string, fill: (stage: string) => Promise<void>): Promise<void> {
  return withStagingFolder(folder, async (stage) => {
    await fill(stage);
    try {
      fs.renameSync(stage, folder);
    } catch (error) {
      // Another run may have cached the same program meanwhile.
      if (!fs.existsSync(folder)) throw error;
    }
  });
}
