// Readers see the old content of a file or the new, never a part.
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileError, writeError } from './errors.js';
import { stagingPath, withStage } from './leftovers.js';
import { realTarget, statIfAny } from './real-path.js';

/** Our own stream where `path` names it. An empty file behind it is filled instead, so that no message follows the data. */
function standardStream(path: string): NodeJS.WriteStream | undefined {
  const [, name] = /^\/(?:dev|dev\/fd|proc\/self\/fd)\/(stdout|stderr|1|2)$/.exec(path) ?? [];
  const stats = name ? statIfAny(path) : undefined;
  if (!name || (stats?.isFile() && stats.size === 0)) return undefined;
  return name === 'stdout' || name === '1' ? process.stdout : process.stderr;
}

/** Whether `path` is a device or a pipe, which is written into and never replaced. */
export function isStream(path: string): boolean {
  const stats = statIfAny(path);
  return (
    standardStream(path) !== undefined || (stats !== undefined && !stats.isFile() && !stats.isDirectory())
  );
}

/** Gives `staged` the mode of the file or folder that it will replace, and its owner where we may. */
export function inheritAccess(staged: string, target: string): void {
  const earlier = statIfAny(target);
  if (!earlier) return;
  for (const inherit of [
    () => fs.chownSync(staged, -1, earlier.gid),
    () => fs.chownSync(staged, earlier.uid, -1),
    () => fs.chmodSync(staged, earlier.mode & 0o7777),
  ]) {
    try {
      inherit();
    } catch {
      // Only root gives a file away, and some file systems have neither owners nor modes.
    }
  }
}

function prepared(path: string): string {
  const target = realTarget(path);
  fs.mkdirSync(dirname(target), { recursive: true });
  return target;
}

function moveOnto(staged: string, target: string): void {
  inheritAccess(staged, target);
  fs.renameSync(staged, target);
}

/** Writes every file aside before it renames any, so a failure to write one changes none. One content is in memory at a time. */
export function writeAllAtomic(files: Map<string, () => string | Uint8Array>): void {
  const moves: { path: string; staged: string; target: string }[] = [];
  let current = '';
  try {
    for (const [path, contentOf] of files) {
      current = path;
      const target = prepared(path);
      const staged = stagingPath(target);
      moves.push({ path, staged, target });
      fs.writeFileSync(staged, contentOf());
    }
    for (const { path, staged, target } of moves) {
      current = path;
      moveOnto(staged, target);
    }
  } catch (error) {
    for (const { staged } of moves) fs.rmSync(staged, { force: true });
    throw fileError(current, error);
  }
}

/** Keeps the mode of the file that it replaces. Writes through a link, and into a device or pipe. */
export function writeAtomic(path: string, data: string | Uint8Array): void {
  try {
    const stream = standardStream(path);
    if (stream) stream.write(data);
    else if (isStream(path)) fs.writeFileSync(path, data);
    else writeAllAtomic(new Map([[path, () => data]]));
  } catch (error) {
    throw fileError(path, error);
  }
}

/** As `writeAtomic`, for a file that `fill` streams into `staged`. A failure or an exit leaves nothing of it. */
export async function writeStaged<T>(path: string, fill: (staged: string) => Promise<T> | T): Promise<T> {
  try {
    const streamed = isStream(path);
    const target = streamed ? join(tmpdir(), 'output') : prepared(path);
    return await withStage(target, async (staged) => {
      const result = await fill(staged);
      if (streamed) {
        const stream = standardStream(path);
        await pipeline(fs.createReadStream(staged), stream ?? fs.createWriteStream(path), { end: !stream });
      } else moveOnto(staged, target);
      return result;
    });
  } catch (error) {
    throw writeError(path, error);
  }
}
