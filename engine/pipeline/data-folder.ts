import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileError, UserError } from '../core/errors.js';
import { isInside, readJsonIfAny, sha256, stagingPath } from '../core/files.js';
import type { Test } from '../core/test-set.js';

const MANIFEST = 'manifest.json';

export interface ManifestTest extends Omit<Test, 'input' | 'answer'> {
  inputFile: string;
  answerFile: string;
  inputSha256: string;
  answerSha256: string;
}

export interface Manifest {
  writtenBy: 'roads';
  tests: ManifestTest[];
}

function manifestOf(tests: readonly Test[]): Manifest {
  const describe = ({ input, answer, ...identity }: Test): ManifestTest => ({
    ...identity,
    inputFile: `${identity.name}.in`,
    answerFile: `${identity.name}.ans`,
    inputSha256: sha256(input),
    answerSha256: sha256(answer),
  });
  return { writtenBy: 'roads', tests: tests.map(describe) };
}

/** The names that an earlier build wrote here. Only these may be replaced or removed. */
function ownedNames(folder: string): Set<string> {
  const manifest = readJsonIfAny(join(folder, MANIFEST)) as Partial<Manifest> | undefined;
  if (manifest?.writtenBy !== 'roads' || !Array.isArray(manifest.tests)) return new Set();
  return new Set([
    MANIFEST,
    ...manifest.tests.flatMap(({ inputFile, answerFile }) => [inputFile, answerFile]),
  ]);
}

function holds(path: string, content: string): boolean {
  return fs.lstatSync(path).isFile() && fs.readFileSync(path).equals(Buffer.from(content));
}

function staged(path: string, files: Map<string, string>, commit: (stage: string) => void): void {
  const stage = stagingPath(path);
  fs.mkdirSync(stage);
  try {
    for (const [name, content] of files) fs.writeFileSync(join(stage, name), content);
    commit(stage);
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}

/** Two renames, so the folder never holds a mixture of two builds. */
function replaceFolder(folder: string, files: Map<string, string>): void {
  staged(folder, files, (stage) => {
    const earlier = stagingPath(folder);
    fs.renameSync(folder, earlier);
    fs.renameSync(stage, folder);
    fs.rmSync(earlier, { recursive: true });
  });
}

/** For a folder that must stay where it is: all is written first, and then renamed in, the manifest last. */
function replaceFiles(folder: string, files: Map<string, string>, stale: string[]): void {
  staged(join(folder, 'build'), files, (stage) => {
    for (const name of stale) fs.rmSync(join(folder, name));
    for (const name of files.keys()) fs.renameSync(join(stage, name), join(folder, name));
  });
}

function canBeReplaced(folder: string): boolean {
  try {
    fs.accessSync(dirname(folder), fs.constants.W_OK);
    const isMountPoint = fs.statSync(folder).dev !== fs.statSync(dirname(folder)).dev;
    return !isMountPoint && !isInside(folder, process.cwd());
  } catch {
    return false;
  }
}

/** Writes the .in and .ans files and their manifest. It is synchronous, so no signal handler runs halfway. */
export function writeDataFolder(path: string, tests: readonly Test[]): Manifest {
  const manifest = manifestOf(tests);
  const files = new Map<string, string>();
  for (const { name, input, answer } of tests) files.set(`${name}.in`, input).set(`${name}.ans`, answer);
  files.set(MANIFEST, `${JSON.stringify(manifest, null, 2)}\n`);
  try {
    fs.mkdirSync(resolve(path), { recursive: true });
    const folder = fs.realpathSync(path);
    const owned = ownedNames(folder);
    const present = fs.readdirSync(folder, { withFileTypes: true });
    const current = present.filter(
      ({ name }) => files.has(name) && holds(join(folder, name), files.get(name) as string),
    );
    const others = present.filter((entry) => !current.includes(entry));
    const foreign = others.filter((entry) => !owned.has(entry.name) || entry.isDirectory());
    const clash = foreign.find(({ name }) => files.has(name));
    if (clash)
      throw new UserError(
        `${join(path, clash.name)}: roads did not write this; move it or choose another folder`,
      );

    const stale = others
      .filter((entry) => !foreign.includes(entry) && !files.has(entry.name))
      .map(({ name }) => name);
    if (current.length === files.size && stale.length === 0) return manifest;
    if (foreign.length === 0 && canBeReplaced(folder)) replaceFolder(folder, files);
    else replaceFiles(folder, files, stale);
    return manifest;
  } catch (error) {
    throw fileError(path, error);
  }
}
