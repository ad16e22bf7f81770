// A staged file carries its writer in its name, so that the next run can tell what a killed one left behind.
import { createHash, randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { errorCode } from './errors.js';

const STAGED = /^\..*\.roads-([0-9a-f]{8})-(\d+)-[0-9a-f]{8}\.tmp$/s;
/** The folders that release 1.0 staged. They name no writer, but it never paused while it filled one. */
const STAGED_BY_FIRST_RELEASE = /^\.(data|build|init)\.[0-9a-f]{8}\.tmp$/;
const PAUSE_MS = 5000;
/** A process of another machine or container cannot be asked whether it lives. */
const DAY_MS = 24 * 3600 * 1000;

let ownMachine: string | undefined;

/** Names the space in which process ids mean what they mean here. */
function machine(): string {
  if (ownMachine) return ownMachine;
  const namespace = fs.existsSync('/proc/self/ns/pid') ? fs.readlinkSync('/proc/self/ns/pid') : '';
  return (ownMachine = createHash('sha256').update(`${hostname()} ${namespace}`).digest('hex').slice(0, 8));
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process that nobody has waited for still answers.
    return (
      process.platform !== 'linux' || !/\) Z [^)]*$/.test(fs.readFileSync(`/proc/${pid}/stat`, 'latin1'))
    );
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}

export function isStagingName(name: string): boolean {
  return STAGED.test(name) || STAGED_BY_FIRST_RELEASE.test(name);
}

function isAbandoned(path: string): boolean {
  const stats = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return false;
  const [, writtenOn, pid] = STAGED.exec(basename(path)) ?? [];
  if (!pid) return stats.isDirectory() && Date.now() - stats.mtimeMs > PAUSE_MS;
  return writtenOn === machine() ? !isRunning(Number(pid)) : Date.now() - stats.ctimeMs > DAY_MS;
}

/** What killed runs left in a folder. Never what a running one is writing. */
export function leftoversIn(folder: string): string[] {
  const staged = fs.readdirSync(folder).filter(isStagingName);
  return staged.map((name) => join(folder, name)).filter(isAbandoned);
}

export function clearLeftovers(folder: string): void {
  try {
    for (const path of leftoversIn(folder)) fs.rmSync(path, { recursive: true, force: true });
  } catch {
    // A folder that is missing or not ours to tidy does not stop the work.
  }
}

const cleared = new Set<string>();

/**
 * A fresh name beside `path`: on the same file system, so that a rename onto `path` is atomic.
 * The first one in a folder clears the leftovers there.
 */
export function stagingPath(path: string): string {
  const folder = dirname(path);
  if (!cleared.has(folder)) clearLeftovers(folder);
  cleared.add(folder);
  const writer = `roads-${machine()}-${process.pid}-${randomUUID().slice(0, 8)}`;
  return join(folder, `.${[...basename(path)].slice(0, 40).join('')}.${writer}.tmp`);
}

const pending = new Set<string>();

function remove(path: string): void {
  pending.delete(path);
  try {
    fs.rmSync(path, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // An unconfined program can lock its own scratch folder. That must not cost the verdict.
  }
}

process.on('exit', () => pending.forEach(remove));

/** Takes charge of a file or folder that we made. It goes when the returned function is called, or else at exit. */
export function removeLater(path: string): () => void {
  pending.add(path);
  return () => remove(path);
}

/** Lends a staging name beside `path`. Whatever still has that name afterwards, or on exit, is removed. */
export async function withStage<T>(path: string, use: (stage: string) => Promise<T>): Promise<T> {
  const stage = stagingPath(path);
  const discard = removeLater(stage);
  try {
    return await use(stage);
  } finally {
    discard();
  }
}
