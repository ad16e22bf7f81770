// A data folder of UOJ or QOJ. Keys that are left out get the defaults of vfleaking/uoj.
import { join } from 'node:path';
import { dataAt } from '../../base/data.js';
import { hasSubtaskLine } from '../adapters/ruling/subtask-line.js';
import { MOST_TESTS } from '../../problem/generator-line.js';
import { CPP_STANDARDS, isHeaderFile } from '../../problem/languages.js';
import type { Limits, ListedProgram, Programs } from '../../problem/schema.js';
import { standardCheckerNamed } from '../../programs/standard-checkers.js';
import { answerOf, type Converted, type Draft } from '../import/draft.js';
import { type Package } from '../import/package.js';
import type { ImportedTest } from '../import/scoring.js';
import { foundAt, GRADER_FOLDER, type Found, type Sources } from '../import/sources.js';
import { Conf, CONF } from './read-conf.js';
import { decimalsIn, partsOf } from './read-scoring.js';
import { FULL_POINTS } from '../export/ruling.js';
import { IMPLEMENTERS } from '../../judge/languages/grader.js';
import { ownCode } from '../../judge/source/testlib.js';
import { INTERACTIVE_CHECKER } from './write-programs.js';

/** The name says how a source is built: chk.cpp, chk17.cpp, chk2.7.py. */
export function sourceOf(from: Package, stem: string): Found | undefined {
  const pattern = new RegExp(`^${stem}(\\d*|2\\.7)\\.(cpp|cc|c|pas|py|java|rs|go)$`);
  const name = from.under(stem).findLast((each) => pattern.test(each));
  if (!name) return undefined;
  const [, version, extension] = pattern.exec(name) as string[];
  if (extension === 'py' && version.startsWith('2')) return { name, obstacle: 'is in Python 2' };
  return { ...foundAt(name), std: CPP_STANDARDS.find((each) => extension === 'cpp' && each === version) };
}

export function graderIn(conf: Conf): Programs['grader'] {
  // UOJ applies no token beside an interactor.
  const token = [conf.text('token')].find(() => !conf.isOn('interaction_mode'));
  return conf.isOn('with_implementer')
    ? { folder: GRADER_FOLDER, token, unit: conf.text('answer_unit_name') }
    : undefined;
}

async function carriedGrader(draft: Draft, conf: Conf): Promise<Programs['grader']> {
  const { from } = draft;
  const grader = graderIn(conf);
  from.refuseKinds(`${CONF}: token`, { foreignGrader: !grader && conf.text('token') });
  if (grader && !Object.values(IMPLEMENTERS).some((name) => from.has(`${GRADER_FOLDER}/${name}`)))
    throw from.refusal(`${GRADER_FOLDER}/${IMPLEMENTERS.cpp}`, 'is missing, though with_implementer is on');
  for (const name of grader ? from.under(`${GRADER_FOLDER}/`) : []) await draft.carry(name, name);
  return grader;
}

/** UOJ lays require/ beside every solution, with a grader or not. */
async function carriedRequire(draft: Draft, conf: Conf): Promise<string | undefined> {
  const names = graderIn(conf) ? [] : draft.from.under(`${GRADER_FOLDER}/`);
  for (const name of names) await draft.carry(name, name);
  return names.length > 0 ? GRADER_FOLDER : undefined;
}

/** Our own zips have a source under its plain name too. Any other twin stays to be named. */
async function passOverPlainCopies(from: Package): Promise<void> {
  for (const stem of ['chk', 'val', 'std', 'interactor']) {
    const plain = `${stem}.cpp`;
    const used = sourceOf(from, stem)?.name;
    if (!used || used === plain || !from.has(plain)) continue;
    const isCopy = (await from.read(used)).equals(await from.read(plain));
    if (!isCopy) from.untouched.add(plain);
  }
}

async function checkerOf(from: Package, conf: Conf, sources: Sources): Promise<ListedProgram> {
  const builtin = conf.text('use_builtin_checker');
  const found = sourceOf(from, 'chk');
  if (builtin === undefined && found) return sources.checker(found);
  const named = standardCheckerNamed(builtin);
  if (named) return named;
  const cause = builtin ? `use_builtin_checker ${builtin} is unknown here` : 'no checker is named';
  throw from.refusal(CONF, `${cause}; add the source chk.cpp, or a line such as "use_builtin_checker wcmp"`);
}

/** QOJ is said to take Polygon's interactors too. */
async function interactorOf(from: Package, sources: Sources): Promise<ListedProgram> {
  const found = sourceOf(from, 'interactor');
  if (!found) throw from.refusal('interactor.cpp', 'is missing, though interaction_mode is on');
  const isPolygons = /\bregisterInteraction\s*\(/.test(ownCode(await sources.code(found.name)));
  return {
    ...(await sources.checker(found, undefined, 'interactor')),
    convention: isPolygons ? undefined : 'uoj',
  };
}

export function interactorLimitsIn(conf: Conf): Pick<Limits, 'interactorSeconds' | 'interactorMb'> {
  return {
    interactorSeconds: conf.number('interactor_time_limit', 1),
    interactorMb: conf.number('interactor_memory_limit', 256),
  };
}

/** A problem has one limit of each kind here. */
function limitOf(draft: Draft, conf: Conf, key: string, fallback: number): number {
  const valueOf = (each: string): number => conf.number(each, fallback) / (each.includes('_ms') ? 1000 : 1);
  // QOJ has a time limit in milliseconds, which comes first.
  const general = conf.has(`${key}_ms`) ? `${key}_ms` : key;
  const single = conf.keys(new RegExp(`^(test_|subtask_)?${key}(_ms)?_\\d+$`));
  const all = new Set([general, ...single].map(valueOf));
  const largest = [...all].reduce((a, b) => Math.max(a, b));
  if (all.size > 1)
    draft.warn(`${key} differs between tests; the largest, ${largest}, holds for all, so scores may differ`);
  return largest;
}

/** Forks of UOJ name the files. A mere switch does not say which they are. */
function takeFileIo(from: Package, conf: Conf, sources: Sources): void {
  const [input, output] = ['input', 'output'].map(
    (kind) => conf.text(`${kind}_file`) ?? conf.text(`${kind}_file_name`),
  );
  const key = conf.keys(/file_?io|^disable_program_input/).find((each) => conf.isOn(each));
  if (key && !input && !output)
    throw from.refusal(
      `${CONF}: ${key}`,
      'solutions use file I/O; name the files as input_file and output_file',
    );
  sources.useFiles(CONF, { input, output });
}

export async function convertUoj(draft: Draft, sources: Sources): Promise<Converted> {
  const { from } = draft;
  const conf = await Conf.read(from);
  from.refuseBrokenLinks((name) => /^(chk|interactor|judger)\b/.test(name));
  const isBuiltIn =
    conf.text('use_builtin_judger') ??
    (from.under('').some((name) => /^judger(\.\w+)?$/.test(name)) ? 'off' : 'on');
  from.refuseKinds(`${CONF}: use_builtin_judger`, { ownJudger: isBuiltIn !== 'on' });
  const isInteractive = conf.isOn('interaction_mode');
  from.refuseKinds(`${CONF}: use_builtin_checker`, {
    foreignInteraction: conf.text('use_builtin_checker') === INTERACTIVE_CHECKER && !isInteractive,
  });
  const require = await carriedRequire(draft, conf);
  const shared = require ? /^([^/]*|require\/testlib\.h)$/ : /^(require\/|[^/]*$)/;
  for (const name of from.under('').filter((each) => isHeaderFile(each) && shared.test(each)))
    await sources.share(name, name.replace(/^require\//, ''));
  const grader = await carriedGrader(draft, conf);
  const interactor = isInteractive ? await interactorOf(from, sources) : undefined;
  const checker = isInteractive ? undefined : await checkerOf(from, conf, sources);
  const val = sourceOf(from, 'val');
  const std = sourceOf(from, 'std');
  const validator = val && (await sources.validator(val));
  takeFileIo(from, conf, sources);
  const solution = std && (await sources.solution(std, 'AC'));

  const outputOnly = conf.isOn('submit_answer');
  const store = async (prefix: string, number: number, isHack?: boolean): Promise<ImportedTest> => {
    const { input, answer } = conf.filesOf(prefix, number);
    const file = await draft.storeTest(`${prefix}${number}`, input, answer, isHack);
    return { file, sample: prefix !== '', purpose: `${input} of the package`, validation: {} };
  };
  const count = conf.count('n_tests', 10, 1, MOST_TESTS);
  // UOJ has none for an output-only problem, whatever the key says.
  const extra = conf.count('n_ex_tests', 0, 0, MOST_TESTS) * Number(!outputOnly);
  const shown = Math.min(extra, conf.count('n_sample_tests', 0, 0, MOST_TESTS));
  if (isInteractive && shown === 0 && extra > 0)
    draft.warn(
      `no extra test is a sample, so all are stored as hacks; to show one's dialogue, list it under "tests" with "sample": true`,
    );
  const samples: ImportedTest[] = [];
  const tests: ImportedTest[] = [];
  for (let number = 1; number <= shown; number++) samples.push(await store('ex_', number));
  for (let number = 1; number <= count; number++) tests.push(await store('', number));
  for (let number = shown + 1; number <= extra; number++) await store('ex_', number, true);
  const namesSubtask = ({ file = '' }: ImportedTest): boolean =>
    hasSubtaskLine(dataAt(join(draft.folder, answerOf(file))));
  if (sources.isPartial && tests.some(namesSubtask))
    draft.warn(
      'its curves lie in its checker, and the first line of each answer file chooses one; a test without that line gets the best share of any, so make changes in the folder that the zip came from',
    );
  const hasOwnOutput = ({ file }: ImportedTest, index: number): boolean =>
    tests[conf.number('output_file_id', index + 1, index + 1) - 1]?.file === file;
  from.refuseKinds(`${CONF}: output_file_id`, { sharedOutput: outputOnly && !tests.every(hasOwnOutput) });
  const scoring = { tests: [...samples, ...tests], parts: partsOf(draft, conf, tests, sources.isPartial) };
  const limits = {
    timeSeconds: limitOf(draft, conf, 'time_limit', 1),
    memoryMb: limitOf(draft, conf, 'memory_limit', 256),
    outputMb: limitOf(draft, conf, 'output_limit', 64),
    ...(isInteractive && interactorLimitsIn(conf)),
  };

  for (const name of from
    .under('')
    .filter((each) => /^(statement|problem)[^/]*\.(md|tex|pdf|html)$/i.test(each)))
    await draft.carryStatement(name, name);
  for (const name of from.under('download/')) await draft.carryDownload(name, name.slice('download/'.length));
  from.passOver(/^(chk|val|std|interactor)(\.exe)?$/);
  await passOverPlainCopies(from);
  const decimals = decimalsIn(conf);
  const name = conf.text('problem_name') ?? conf.text('input_pre') ?? '';
  draft.warnOf(`${CONF}: these keys have no effect here`, conf.unused());
  return {
    name: /^(in|input|data|test|)[\W_]*$/i.test(name) ? from.name : name,
    title: {},
    outputOnly,
    require,
    limits,
    scoreDecimals: sources.isPartial ? decimals : undefined,
    programs: {
      validator,
      checker,
      interactor,
      grader,
      fullPoints: sources.isPartial ? FULL_POINTS.uoj : undefined,
      solution,
      groups: validator && false,
    },
    scoring,
    solutions: sources.solutions,
  };
}
