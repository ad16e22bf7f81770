import { basename, dirname, resolve } from 'node:path';
import { parseConfig } from '../../problem/config/parse.js';
import { UserError } from '../../base/errors.js';
import { MAX_FILE_BYTES, MEGABYTE, readSmallFile } from '../../base/files.js';
import { CONFIG_FILE } from '../../problem/problem.js';
import {
  FORMAT_VERSION,
  type Limits,
  type ListedProgram,
  type PlannedTest,
  type ProblemConfig,
} from '../../problem/schema.js';
import { Judge, type JudgeOptions } from '../../judge/judge.js';
import { writeNewFolder } from '../../pipeline/new-folder.js';
import { configText } from '../../problem/config/text.js';
import { Draft, type Converted } from './draft.js';
import { Entries } from '../archive/entries.js';
import { convertIcpc } from '../icpc/read.js';
import { withWorkingMain } from './main-solution.js';
import { Package, someOf, type PackageFormat } from './package.js';
import { convertPolygon } from '../polygon/read.js';
import { planOf } from './scoring.js';
import { INCLUDE_FOLDER, Sources, TESTLIB } from './sources.js';
import { measuredTimeLimit } from './time-limit.js';
import { convertUoj } from '../qoj/read.js';

export interface ImportOptions {
  /** A testlib.h, for a package that relies on its judge's. */
  testlib?: string;
  /** For trying whether the main solution builds, and for measuring a time limit that is not stated. */
  judging: JudgeOptions;
}

export interface Imported {
  folder: string;
  format: PackageFormat;
  warnings: string[];
}

const CONVERTERS = { polygon: convertPolygon, qoj: convertUoj, icpc: convertIcpc };
/** Room for tests that are still to be generated, whose size no one knows. */
const GENERATED_MB = 256;

function limitsOf(
  draft: Draft,
  given: Omit<Limits, 'outputMb'> & Partial<Limits>,
  tests: PlannedTest[],
): Limits {
  const within = (what: string, value: number, least: number, most: number): number => {
    if (value < least || value > most)
      throw draft.from.unsupported(what, `${value} is not from ${least} to ${most}`);
    return value;
  };
  const { input, answer } = draft.largest;
  const megabytes = (bytes: number): number => Math.min(1024, Math.ceil(bytes / MEGABYTE));
  // The main solution's output may be longer than a stored answer.
  const stored = Math.max(input, 1.25 * answer);
  const fileMb = Math.max(
    stored > MAX_FILE_BYTES ? megabytes(stored) : 0,
    tests.every(({ file }) => file) ? 0 : GENERATED_MB,
  );
  return {
    timeSeconds: within('the time limit in seconds', given.timeSeconds, 0.05, 60),
    memoryMb: within('the memory limit in MB', Math.ceil(given.memoryMb), 4, 4096),
    outputMb: Math.min(1024, Math.ceil(given.outputMb || Math.max(64, megabytes(2 * answer)))),
    fileMb: fileMb || undefined,
  };
}

/** A program with nothing but a path is written as that path. */
function brief<Listed extends ListedProgram | undefined>(program: Listed): Listed | string {
  const isBare = program instanceof Object && Object.values(program).filter(Boolean).length === 1;
  return isBare ? program.file : program;
}

function provideTestlib(draft: Draft, sources: Sources, given?: string): void {
  const path = `${INCLUDE_FOLDER}/${TESTLIB}`;
  if (draft.has(path) || !sources.needsTestlib) {
    if (given) draft.warn(`${given} is not used: the package needs no ${TESTLIB} but its own`);
  } else if (given) draft.write(path, readSmallFile(given));
  else {
    draft.write(`${INCLUDE_FOLDER}/.gitkeep`, '');
    draft.warn(
      `its programs need ${TESTLIB}, which is not in the package; put one into ${INCLUDE_FOLDER}/ before you build`,
    );
  }
}

async function configOf(draft: Draft, converted: Converted, judge: Judge): Promise<ProblemConfig> {
  const { name, title, limits, programs, scoring, solutions, validatorTests, checkerTests } = converted;
  const { subtasks, tests } = planOf(draft.from, scoring);
  const include = draft.hasFolder(INCLUDE_FOLDER) ? [INCLUDE_FOLDER] : undefined;
  const timeSeconds =
    typeof limits.timeSeconds === 'number'
      ? limits.timeSeconds
      : await measuredTimeLimit(draft, judge, { solutions, tests, ...limits, ...limits.timeSeconds });
  if (!programs.validator)
    draft.warn('there is no validator, so every input counts as valid, and a hack too');
  if (!programs.solution) draft.warn('there is no main solution, so only the stored tests have answers');
  const generators = Object.entries(programs.generators ?? {}).map(
    ([word, each]) => [word, brief(each)] as const,
  );
  return {
    formatVersion: FORMAT_VERSION,
    name:
      name
        .toLowerCase()
        .replace(/[^a-z0-9]/g, '')
        .slice(0, 40) || 'problem',
    title: Object.keys(title).length > 0 ? title : { en: name || 'Problem' },
    limits: limitsOf(draft, { ...limits, timeSeconds }, tests),
    programs: {
      validator: brief(programs.validator),
      checker: brief(programs.checker),
      solution: brief(programs.solution),
      generators: Object.fromEntries(generators),
      include,
      groups: programs.groups,
    },
    // These are standards of ours, which the package never claimed to meet.
    waive: ['distinct', 'time-margins', 'sanitizers'],
    ...{ subtasks, tests, solutions, validatorTests, checkerTests },
  };
}

async function convert(draft: Draft, options: ImportOptions): Promise<void> {
  const { from } = draft;
  const sources = new Sources(draft);
  const converted = await CONVERTERS[from.format](draft, sources);
  provideTestlib(draft, sources, options.testlib);
  sources.warnOfSpare();
  const judge = new Judge(options.judging);
  const working = await withWorkingMain(draft, judge, converted);
  const written = `${configText(await configOf(draft, working, judge))}\n`;
  const text = written.replaceAll('\ufffd', '?');
  if (text !== written)
    draft.warn(`a title or description is not in UTF-8; correct each "?" in ${CONFIG_FILE}`);
  from.passOver(/(^|\/)\./);
  if (from.untouched.size > 0) draft.warn(`not imported: ${someOf([...from.untouched])}`);
  try {
    parseConfig(CONFIG_FILE, text);
  } catch (error) {
    throw error instanceof UserError ? from.refusal('does not fit a problem folder', error.message) : error;
  }
  draft.write('.gitignore', '/out/\n/tests/data/\n');
  draft.write(CONFIG_FILE, text);
}

/** Makes a new problem folder of a Polygon, UOJ or ICPC package: all of it, or nothing. */
export async function importPackage(path: string, folder: string, options: ImportOptions): Promise<Imported> {
  const namesSettings = /^problem\.(xml|conf|yaml)$/.test(basename(path));
  const entries = await Entries.of(namesSettings ? dirname(path) : path);
  try {
    const from = new Package(entries);
    let warnings: string[] = [];
    await writeNewFolder(folder, (stage) => {
      const draft = new Draft(from, stage);
      ({ warnings } = draft);
      return convert(draft, options);
    });
    return { folder: resolve(folder), format: from.format, warnings };
  } finally {
    entries.close();
  }
}
