// Which files make up a problem, as opposed to what is built from them.
import { resolve } from 'node:path';
import { namedPaths } from '../problem/config/paths.js';
import { CONFIG_FILE, HACKS_FOLDER, HASHES_FILE } from '../problem/problem.js';
import { answerPlaces } from './inputs.js';

export const SCHEMA_FILE = 'problem.schema.json';
const FIXED_FILES = [CONFIG_FILE, SCHEMA_FILE, HASHES_FILE];
/** Whatever lies in these is read without being listed. */
export const SCANNED_FOLDERS = [HACKS_FOLDER, 'generators'];
export const PROBLEM_FOLDERS = [
  ...SCANNED_FOLDERS,
  'solutions',
  'statement',
  'validator',
  'checker',
  'interactor',
  'tests/manual',
];

/** The written tests of the plan. One may be a folder, whose every input is a test. */
export function writtenPaths(folder: string, config: unknown): string[] {
  return namedPaths({ tests: (config as { tests?: unknown } | undefined)?.tests }).map((path) =>
    resolve(folder, path),
  );
}

/** The files and folders that belong to a problem by their name, whether or not they exist. `config` may be unchecked. */
export function claimedPaths(folder: string, config: unknown): string[] {
  const paths = [
    ...FIXED_FILES,
    ...namedPaths(config),
    ...writtenPaths(folder, config).flatMap((input) => [...answerPlaces(input), `${input}.a`]),
  ];
  return [...new Set(paths.map((path) => resolve(folder, path)))];
}
