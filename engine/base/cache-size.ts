// Keeps the cache under its cap. An entry's modification time is its last use. Each command leaves a claim while it
// runs, and nothing used since the oldest claim is dropped, so no command loses what it holds.
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from './errors.js';
import { MEGABYTE, readJsonIfAny, writeAtomic } from './files.js';
import { clearLeftovers, isStagingName, stagingPath } from './leftovers.js';

const DEFAULT_CAP_MB = 4096;
const DAY_MS = 24 * 3600 * 1000;
/** File times lag behind the clock, on some file systems by whole seconds. */
const TIME_GRAIN_MS = 2000;
/** The cache folder may hold a user's own files, so only names that we give are ever removed. */
const ENTRY_NAME = /^[0-9a-f]{32,64}(\.\w+)?$/;

/** Saves looking at every entry after each command. `bytes` counts an entry again at each use, so it errs high. */
interface Ledger {
  kinds: string[];
  bytes: number;
  countedAt: number;
}

export function cacheCap(): number {
  const { ROADS_CACHE_MB: given } = process.env;
  if (given && !/^\d+$/.test(given))
    throw new UserError(`ROADS_CACHE_MB is "${given}"; give a whole number of megabytes`);
  return (given ? Number(given) : DEFAULT_CAP_MB) * MEGABYTE;
}

const namesIn = (folder: string): string[] => (fs.existsSync(folder) ? fs.readdirSync(folder) : []);
const statOf = (path: string): fs.Stats | undefined => fs.lstatSync(path, { throwIfNoEntry: false });

function bytesAt(path: string): number {
  const stats = statOf(path);
  const inside = stats?.isDirectory() ? namesIn(path).map((name) => bytesAt(join(path, name))) : [];
  return inside.reduce((sum, bytes) => sum + bytes, (stats?.blocks ?? 0) * 512);
}

/** When the oldest running command began. A claim is named like a staged file, so that of a killed command is swept. */
function busySince(root: string): number {
  const folder = join(root, 'running');
  clearLeftovers(folder);
  const claims = namesIn(folder).filter(isStagingName);
  return Math.min(...claims.map((claim) => statOf(join(folder, claim))?.mtimeMs ?? Infinity)) - TIME_GRAIN_MS;
}

/** An entry vanishes whole, and comes back if a command took hold of it at the last moment. */
function drop(path: string, usedMs: number): boolean {
  if (statOf(path)?.mtimeMs !== usedMs) return false;
  const doomed = stagingPath(path);
  fs.renameSync(path, doomed);
  const untouched = statOf(doomed)?.mtimeMs === usedMs;
  if (untouched) fs.rmSync(doomed, { recursive: true, force: true });
  else fs.renameSync(doomed, path);
  return untouched;
}

/** Drops what killed commands left, then the least recently used until `cap` is met. Returns the bytes that stay. */
function evict(root: string, kinds: string[], cap: number): number {
  for (const kind of kinds) clearLeftovers(join(root, kind));
  const entries = kinds
    .flatMap((kind) => namesIn(join(root, kind)).map((name) => join(root, kind, name)))
    .filter((path) => ENTRY_NAME.test(basename(path)))
    .map((path) => ({ path, usedMs: statOf(path)?.mtimeMs ?? Infinity, bytes: bytesAt(path) }))
    .sort((a, b) => a.usedMs - b.usedMs);
  const since = busySince(root);
  let total = entries.reduce((sum, { bytes }) => sum + bytes, 0);
  for (const { path, usedMs, bytes } of entries)
    if (total > cap && usedMs < since && drop(path, usedMs)) total -= bytes;
  return total;
}

function settle(root: string, used: Set<string>, cap: number): void {
  const path = join(root, 'size.json');
  const last: Ledger = { kinds: [], bytes: 0, countedAt: 0, ...(readJsonIfAny(path) as Partial<Ledger>) };
  const kinds = [...new Set([...last.kinds, ...[...used].map((entry) => basename(dirname(entry)))])];
  const bytes = [...used].reduce((sum, entry) => sum + bytesAt(entry), last.bytes);
  const next: Ledger =
    bytes > cap || Date.now() - last.countedAt > DAY_MS
      ? { kinds, bytes: evict(root, kinds, cap), countedAt: Date.now() }
      : { ...last, kinds, bytes };
  if (fs.existsSync(root)) writeAtomic(path, JSON.stringify(next));
}

const usedByRoot = new Map<string, Set<string>>();

/** A full or vanished cache must not cost a command its result. */
function attempt(job: () => void): void {
  try {
    job();
  } catch {
    return;
  }
}

function begin(root: string): Set<string> {
  const used = new Set<string>();
  const cap = cacheCap();
  const claim = stagingPath(join(root, 'running', 'command'));
  attempt(() => {
    fs.mkdirSync(dirname(claim), { recursive: true });
    fs.writeFileSync(claim, '');
  });
  process.on('exit', () =>
    attempt(() => {
      fs.rmSync(claim, { force: true });
      settle(root, used, cap);
    }),
  );
  usedByRoot.set(root, used);
  return used;
}

/** Records that this command uses an entry. The cache is brought under its cap when the command ends. */
export function noteUse(entry: string): void {
  const root = dirname(dirname(entry));
  (usedByRoot.get(root) ?? begin(root)).add(entry);
}
