import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { withPackages, type Found } from './find-packages.js';
import { nameList } from './name-list.js';
import { TESTLIB } from '../../judge/source/source.js';
import { parseConfig } from '../../problem/config/parse.js';
import { UserError } from '../../base/errors.js';
import { MAX_FILE_BYTES, MEGABYTE, readSmallFile } from '../../base/files.js';
import { CONFIG_FILE } from '../../problem/problem.js';
import { FORMAT_VERSION, type Limits, type PlannedTest } from '../../problem/schema.js';
import { Judge, type JudgeOptions } from '../../judge/judge.js';
import { writeNewFolder } from '../../pipeline/new-folder.js';
import { configText } from '../../problem/config/text.js';
import { brief, DOWNLOAD_FOLDER, Draft, type Converted, type Findings } from './draft.js';
import { refuseEndlessScripts } from './endless-script.js';
import { convertIcpc } from '../icpc/read.js';
import { withWorkingMain } from './main-solution.js';
import { HIDDEN, Package, type PackageFormat } from './package.js';
import { convertPolygon } from '../polygon/read.js';
import { warnOfShiftedGroups, withoutSampleSubtask } from './sample-subtask.js';
import { planOf } from './scoring.js';
import { INCLUDE_FOLDER, Sources } from './sources.js';
import type { Config } from './draft-jury.js';
import { afterTrial } from './trial.js';
import { guessedTimeLimit } from './time-limit.js';
import { convertUoj } from '../qoj/read.js';
import { writeStatements } from './statements.js';
import { forEachAtOnce } from '../../base/parallel.js';
import { Cores, defaultJobs } from '../../judge/sandbox/cores.js';
import { PartialScoreError } from '../../programs/ruling.js';
import { asJudgedHere } from './expectations.js';

export interface ImportOptions {
  /** A testlib.h, for a package that relies on its judge's. */
  testlib?: string;
  /** Overrules a checker's source that seems to give partial scores. */
  wholeScores?: boolean;
  /** For trying the package's programs, and for measuring a time limit that is not stated. */
  judging: JudgeOptions;
  onProgress?: (done: number, total: number) => void;
}

export interface Imported {
  folder: string;
  format: PackageFormat;
  warnings: string[];
}

export interface ImportedContest {
  folder: string;
  problems: (Omit<Imported, 'format'> & { format: PackageFormat | null; error: string | null })[];
}

const CONVERTERS = { polygon: convertPolygon, qoj: convertUoj, icpc: convertIcpc };
/** Room for tests that are still to be generated, whose size no one knows. */
const GENERATED_MB = 256;
const STRAYS_FILE = 'not-imported.txt';
const LIKE_A_TEST = /\.(in|ans|out)$|^tests\/\d|(in|out)put\d+\.txt$/i;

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
    interactorSeconds: given.interactorSeconds,
    interactorMb: given.interactorMb,
  };
}

function provideTestlib(draft: Draft, sources: Sources, given?: string): void {
  const path = `${INCLUDE_FOLDER}/${TESTLIB}`;
  if (draft.has(path) || !sources.needsTestlib) {
    if (given) draft.warn(`${given} is not used: the package needs no ${TESTLIB} but its own`);
  } else if (given) draft.write(path, readSmallFile(given));
  else if (!process.env.ROADS_TESTLIB) {
    draft.write(`${INCLUDE_FOLDER}/.gitkeep`, '');
    draft.warn(
      `its programs need ${TESTLIB}, which is not in the package; QOJ supplies it, but to run them here give --testlib FILE, set ROADS_TESTLIB, or put it into ${INCLUDE_FOLDER}/`,
    );
  }
}

async function configOf(draft: Draft, converted: Converted, judge: Judge): Promise<Config> {
  const { name, title, limits, programs, scoring, validatorTests, checkerTests } = converted;
  const { subtasks, tests } = planOf(draft.from, scoring);
  const include = draft.hasFolder(INCLUDE_FOLDER) ? [INCLUDE_FOLDER] : undefined;
  const { timeSeconds, solutions } =
    typeof limits.timeSeconds === 'number'
      ? { timeSeconds: limits.timeSeconds, solutions: converted.solutions }
      : await guessedTimeLimit(draft, judge, {
          ...converted,
          tests,
          include,
          ...limits,
          ...limits.timeSeconds,
        });
  if (!programs.solution && !converted.outputOnly)
    draft.warn('there is no main solution, so only the stored tests have answers');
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
    outputOnly: converted.outputOnly || undefined,
    download: draft.hasFolder(DOWNLOAD_FOLDER) ? DOWNLOAD_FOLDER : undefined,
    require: converted.require,
    programs: {
      validator: brief(programs.validator),
      otherValidators: programs.otherValidators?.length ? programs.otherValidators.map(brief) : undefined,
      checker: brief(programs.checker),
      interactor: brief(programs.interactor),
      fullPoints: programs.fullPoints,
      grader: programs.grader,
      solution: brief(programs.solution),
      generators: Object.fromEntries(generators),
      include,
      groups: programs.groups,
    },
    // These are standards of ours, which the package never claimed to meet.
    waive: ['distinct', 'time-margins', 'nonsense', 'sanitizers'],
    scoreDecimals: converted.scoreDecimals,
    subtasks,
    tests,
    solutions,
    validatorTests,
    checkerTests,
  };
}

function refuseMisfit({ from }: Draft, config: Config): void {
  try {
    parseConfig(CONFIG_FILE, configText(config).replaceAll('\ufffd', '?'));
  } catch (error) {
    throw error instanceof UserError ? from.refusal('does not fit a problem folder', error.message) : error;
  }
}

function warnOfLeftovers(draft: Draft): void {
  const { from } = draft;
  from.passOver(HIDDEN);
  const tests = [...from.untouched].filter((name) => LIKE_A_TEST.test(name));
  const others = [...from.untouched].filter((name) => !LIKE_A_TEST.test(name));
  draft.warnOf(
    'these look like tests, but the package does not judge by them, so they are not imported',
    tests,
  );
  draft.warnOf('not imported', others);
  draft.warnOf(
    `skipped, as each is a link to no file of the package (${from.linkRemedy(from.brokenLinks)})`,
    from.brokenLinks,
  );
}

/** Fills the draft, unless a run shows something new. */
async function convert(draft: Draft, judge: Judge, options: ImportOptions): Promise<Findings | undefined> {
  const { from } = draft;
  const { isPartial } = draft.findings;
  const sources = new Sources(draft, judge, options.wholeScores, isPartial);
  if (isPartial && options.wholeScores)
    draft.warn('--whole-scores is overruled, since the checker gave a partial score when it was run');
  const converted = await CONVERTERS[from.format](draft, sources, judge);
  provideTestlib(draft, sources, options.testlib);
  sources.warnOfSpare();
  const untried = await configOf(draft, await withWorkingMain(draft, judge, converted), judge);
  refuseMisfit(draft, untried);
  await refuseEndlessScripts(draft, judge, untried);
  const tried = await afterTrial(draft, judge, untried);
  const findings = await converted.findingsIn?.(tried);
  if (findings) return findings;
  const config = asJudgedHere(await withoutSampleSubtask(draft, judge, tried), from.format);
  warnOfShiftedGroups(draft, config);
  if (!config.programs.validator && !config.outputOnly)
    draft.warn('there is no validator, so hacks are off on QOJ, and here every input counts as valid');
  writeStatements(draft, converted.statements ?? [], config);
  const written = `${configText(config)}\n`;
  const text = written.replaceAll('\ufffd', '?');
  if (text !== written)
    draft.warn(`a title or description is not in UTF-8; correct each "?" in ${CONFIG_FILE}`);
  warnOfLeftovers(draft);
  draft.write('.gitignore', '/out/\n/tests/data/\n');
  draft.write(CONFIG_FILE, text);
  return undefined;
}

async function importInto(
  stage: string,
  from: Found['from'],
  options: ImportOptions,
  findings: Findings = {},
): Promise<Omit<Imported, 'folder'>> {
  if (from instanceof UserError) throw from;
  const draft = new Draft(from.reopened(), stage, findings);
  const judge = new Judge(options.judging);
  const further = await convert(draft, judge, options)
    .catch((error: unknown): Findings => {
      if (error instanceof PartialScoreError && !findings.isPartial) return { isPartial: true };
      throw error;
    })
    .finally(() => judge.close());
  if (!further) return { format: from.format, warnings: draft.warnings };
  for (const name of readdirSync(stage)) rmSync(join(stage, name), { recursive: true });
  return importInto(stage, from, options, { ...findings, ...further });
}

/** A problem that is refused leaves nothing, and stops no other. */
async function importEach(
  stage: string,
  folder: string,
  found: Found[],
  options: ImportOptions,
): Promise<ImportedContest> {
  const cores = new Cores(options.judging.jobs ?? defaultJobs());
  const problems: ImportedContest['problems'] = [];
  await forEachAtOnce(found.entries(), cores.count + 1, async ([index, { name, from }]) => {
    const own = join(stage, name);
    const known = { folder: join(folder, name), format: from instanceof Package ? from.format : null };
    try {
      mkdirSync(own);
      problems[index] = {
        ...known,
        ...(await importInto(own, from, { ...options, judging: { ...options.judging, cores } })),
        error: null,
      };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      rmSync(own, { recursive: true, force: true });
      problems[index] = { ...known, warnings: [], error: error.message };
    }
    options.onProgress?.(problems.flat().length, found.length);
  });
  if (problems.some(({ error }) => !error)) writeFileSync(join(stage, '.gitignore'), '/out/\n');
  return { folder, problems };
}

function straysWarning(stage: string, strays: string[]): string | undefined {
  if (strays.length === 0) return undefined;
  const save = (text: string): string => {
    writeFileSync(join(stage, STRAYS_FILE), text);
    return STRAYS_FILE;
  };
  return `not imported, as they lie in no package; copy over any that you need: ${nameList(strays, save)}`;
}

/** Makes a new problem folder of a Polygon, UOJ or ICPC package, or a folder of such folders where there are several. */
export function importPackage(
  path: string,
  folder: string,
  options: ImportOptions,
): Promise<Imported | ImportedContest> {
  return withPackages(path, options.judging.warn, async (found, strays) => {
    let imported: Imported | ImportedContest | undefined;
    await writeNewFolder(folder, async (stage) => {
      imported =
        found.length > 1
          ? await importEach(stage, resolve(folder), found, options)
          : { folder: resolve(folder), ...(await importInto(stage, found[0].from, options)) };
      const warning = straysWarning(stage, strays);
      if (warning && 'warnings' in imported) imported.warnings.push(warning);
      else if (warning) options.judging.warn(warning);
    });
    return imported as Imported | ImportedContest;
  });
}
