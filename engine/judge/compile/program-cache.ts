import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { cacheError, cachePath, hold } from '../../base/cache.js';
import { dataAt, hashOf } from '../../base/data.js';
import { errorCode } from '../../base/errors.js';
import { stagingPath } from '../../base/files.js';
import { statIfAny } from '../../base/real-path.js';
import { removeLater } from '../../base/temporary.js';

export function cacheFolderFor(key: unknown): string {
  return cachePath('programs', key);
}

/** The sandbox may run as another user, so modes are set whatever the umask. */
export function writeProgramFile(folder: string, name: string, content: string | Uint8Array): void {
  fs.mkdirSync(dirname(join(folder, name)), { recursive: true });
  fs.writeFileSync(join(folder, name), content);
  // "#pragma once" knows a header under two names by its content and its time.
  fs.utimesSync(join(folder, name), 1, 1);
  for (let part = name; part !== '.'; part = dirname(part)) fs.chmodSync(join(folder, part), 0o755);
}

/** Lends a fresh folder beside `folder`, and removes it afterwards, on an interrupt too. */
export async function withStagingFolder<T>(folder: string, use: (stage: string) => Promise<T>): Promise<T> {
  const stage = stagingPath(folder);
  const discard = removeLater(stage);
  try {
    fs.mkdirSync(stage, { recursive: true });
    fs.chmodSync(stage, 0o755);
    return await use(stage);
  } catch (error) {
    throw errorCode(error) ? cacheError(error) : error;
  } finally {
    discard();
  }
}

/** Lists the mode and hash of each file that a cached folder was published with. */
const SEAL = '.seal';

function sealOf(folder: string, names: string[]): string {
  const files = names.map((name) => {
    const path = join(folder, name);
    return [name, [fs.statSync(path).mode, hashOf(dataAt(path))]];
  });
  return JSON.stringify(Object.fromEntries(files));
}

/** Whether a cached folder is as it was published. Like `hold`, it marks the folder as in use. */
export function isWhole(folder: string): boolean {
  if (!hold(folder)) return false;
  try {
    const seal = fs.readFileSync(join(folder, SEAL), 'utf8');
    return seal === sealOf(folder, Object.keys(JSON.parse(seal) as object));
  } catch {
    return false;
  }
}

/** Seals a staging folder and renames it into place. It replaces only a folder that is damaged. */
export function publish(stage: string, folder: string): void {
  const names = fs.readdirSync(stage, { recursive: true, encoding: 'utf8' });
  const files = names.filter((name) => fs.statSync(join(stage, name)).isFile());
  fs.writeFileSync(join(stage, SEAL), sealOf(stage, files));
  if (hold(folder) && !isWhole(folder)) fs.rmSync(folder, { recursive: true, force: true });
  try {
    fs.renameSync(stage, folder);
  } catch (error) {
    // Another run may have cached the same program meanwhile.
    if (!isWhole(folder)) throw error;
  }
}

/** What changes when any of these files is edited, replaced, added or removed. */
export function stampsOf(paths: string[]): unknown[] {
  return paths.map((path) => {
    const stats = statIfAny(path);
    return stats && [stats.size, stats.mtimeMs, stats.ctimeMs];
  });
}
