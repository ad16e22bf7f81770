import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { inheritAccess } from '../base/atomic.js';
import { breathe, takeSignals } from '../base/breathe.js';
import { isDataFile, sizeOf, type Data } from '../base/data.js';
import { asBuffer } from '../base/encoding.js';
import { fileError, UserError } from '../base/errors.js';
import { hashOfFile, isInside, MEGABYTE, writeAtomic } from '../base/files.js';
import { clearLeftovers, stagingPath, withStage } from '../base/leftovers.js';
import { identityOf, realTarget } from '../base/real-path.js';
import type { Test } from '../problem/test-set.js';
import { builtNames, MANIFEST, manifestOf, type Manifest } from './manifest.js';

export type { Manifest, ManifestTest } from './manifest.js';

interface Build {
  /** As the user named it. */
  path: string;
  folder: string;
  files: Map<string, Data>;
  /** The identity of each file that already has its content. */
  current: Map<string, string | undefined>;
}

const blocksOf = (path: string): fs.ReadStream => fs.createReadStream(path, { highWaterMark: MEGABYTE });

async function holds(path: string, data: Data): Promise<boolean> {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size !== sizeOf(data)) return false;
  if (!isDataFile(data)) return fs.readFileSync(path).equals(asBuffer(data));
  return (await hashOfFile(path)) === data.sha256;
}

/** Sorts what else the folder holds into the files of an earlier build and the user's. */
function survey({ path, folder, files, current }: Build): { stale: string[]; isShared: boolean } {
  const owned = builtNames(folder);
  const present = fs.existsSync(folder) ? fs.readdirSync(folder, { withFileTypes: true }) : [];
  const others = present.filter(({ name }) => !current.has(name));
  const isOurs = (entry: fs.Dirent): boolean => owned.has(entry.name) && !entry.isDirectory();
  const clash = others.find((entry) => !isOurs(entry) && files.has(entry.name));
  if (clash) {
    throw new UserError(
      `${join(path, clash.name)}: roads did not write this; move it or choose another folder`,
    );
  }
  const stale = others.filter((entry) => isOurs(entry) && !files.has(entry.name)).map(({ name }) => name);
  return { stale, isShared: !others.every(isOurs) };
}

/** An unchanged file enters the stage as a hard link, so it keeps its bytes on disk and its time. */
function keepCurrent({ folder, current }: Build, name: string, staged: string): boolean {
  if (!current.has(name)) return false;
  try {
    fs.linkSync(join(folder, name), staged);
  } catch {
    return false;
  }
  // Another build may have replaced it since it was compared.
  if (identityOf(staged) === current.get(name)) return true;
  fs.rmSync(staged);
  return false;
}

function canBeSwapped(folder: string): boolean {
  if (!fs.existsSync(folder)) return true;
  try {
    for (const each of [folder, dirname(folder)]) fs.accessSync(each, fs.constants.W_OK);
    const isMountPoint = fs.statSync(folder).dev !== fs.statSync(dirname(folder)).dev;
    return !isMountPoint && !isInside(folder, process.cwd());
  } catch {
    return false;
  }
}

/** Two renames, so the folder never holds a mixture of two builds. */
function swapFolder(folder: string, stage: string): void {
  const earlier = stagingPath(folder);
  inheritAccess(stage, folder);
  if (fs.existsSync(folder)) fs.renameSync(folder, earlier);
  fs.renameSync(stage, folder);
  fs.rmSync(earlier, { recursive: true, force: true });
}

/** For a folder that must stay where it is. Until the last rename its manifest lists no tests, only what is ours. */
function moveFiles({ folder, files }: Build, stage: string, stale: string[]): void {
  const unfinished = [...stale, ...files.keys()];
  writeAtomic(join(folder, MANIFEST), JSON.stringify({ writtenBy: 'roads', tests: [], unfinished }));
  for (const name of stale) fs.rmSync(join(folder, name));
  for (const name of files.keys()) fs.renameSync(join(stage, name), join(folder, name));
}

async function write(build: Build, onProgress?: (done: number, total: number) => void): Promise<void> {
  const { folder, files, current } = build;
  for (const each of [dirname(folder), folder]) clearLeftovers(each);
  for (const [name, data] of files) {
    const identity = identityOf(join(folder, name));
    if (await holds(join(folder, name), data)) current.set(name, identity);
    await breathe();
  }
  const before = survey(build);
  if (current.size === files.size && before.stale.length === 0) return;

  const swappable = !before.isShared && canBeSwapped(folder);
  await withStage(swappable ? folder : join(folder, 'build'), async (stage) => {
    fs.mkdirSync(stage, { recursive: true });
    for (const [index, [name, data]] of [...files].entries()) {
      const staged = join(stage, name);
      if (keepCurrent(build, name, staged)) continue;
      if (isDataFile(data)) await pipeline(blocksOf(data.path), fs.createWriteStream(staged));
      else fs.writeFileSync(staged, data);
      onProgress?.(index + 1, files.size);
      await breathe();
    }
    await takeSignals();
    // Nothing waits from here on, so no signal handler runs halfway. The user may have added a file meanwhile.
    const { stale, isShared } = survey(build);
    if (swappable && !isShared) swapFolder(folder, stage);
    else moveFiles(build, stage, stale);
  });
}

/** Writes the .in and .ans files and their manifest. An interrupt leaves the earlier build. */
export async function writeDataFolder(
  path: string,
  tests: readonly Test[],
  onProgress?: (done: number, total: number) => void,
): Promise<Manifest> {
  const manifest = manifestOf(tests);
  const files = new Map<string, Data>();
  for (const { name, input, answer } of tests) files.set(`${name}.in`, input).set(`${name}.ans`, answer);
  files.set(MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`);
  try {
    await write({ path, folder: realTarget(path), files, current: new Map() }, onProgress);
    return manifest;
  } catch (error) {
    throw fileError(path, error);
  }
}
