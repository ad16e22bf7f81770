// A data folder of UOJ or QOJ. Keys that are left out get the defaults of vfleaking/uoj.
import { join } from 'node:path';
import { dataAt } from '../../base/data.js';
import { isMarked } from '../adapters/ruling/marks.js';
import { MOST_TESTS } from '../../problem/generator-line.js';
import { CPP_STANDARDS, isHeaderFile } from '../../problem/languages.js';
import { FULL_SCORE, sumOfPoints, totalPoints } from '../../problem/points.js';
import { MOST_SUBTASKS, type Limits, type ListedProgram, type Programs } from '../../problem/schema.js';
import { standardCheckerNamed } from '../../programs/standard-checkers.js';
import { answerOf, type Converted, type Draft } from '../import/draft.js';
import { type Package } from '../import/package.js';
import { byTest, passOrFail, type ImportedTest, type Part } from '../import/scoring.js';
import { foundAt, GRADER_FOLDER, type Found, type Sources } from '../import/sources.js';
import { Conf, CONF } from './read-conf.js';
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
  const [{ from }, grader] = [draft, graderIn(conf)];
  from.refuseKinds(`${CONF}: token`, { foreignGrader: !grader && conf.text('token') });
  if (grader && !Object.values(IMPLEMENTERS).some((name) => from.has(`${GRADER_FOLDER}/${name}`)))
    throw from.refusal(`${GRADER_FOLDER}/${IMPLEMENTERS.cpp}`, 'is missing, though with_implementer is on');
  for (const name of grader ? from.under(`${GRADER_FOLDER}/`) : []) await draft.carry(name, name);
  return grader;
}

async function checkerOf(from: Package, conf: Conf, sources: Sources): Promise<ListedProgram> {
  const [builtin, found] = [conf.text('use_builtin_checker'), sourceOf(from, 'chk')];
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

function dependenciesOf(conf: Conf, id: number): number[] {
  const key = `subtask_dependence_${id}`;
  const value = conf.text(key) ?? '';
  if (value !== 'many') return /^[1-9]\d*$/.test(value) ? [Number(value)] : [];
  const ids: number[] = [];
  for (let other; (other = conf.number(`${key}_${ids.length + 1}`, 0)) > 0;) ids.push(other);
  return ids;
}

function subtaskParts(
  draft: Draft,
  conf: Conf,
  tests: ImportedTest[],
  count: number,
  isPartial: boolean,
): Part[] {
  const made: Part[][] = [];
  for (let [id, start] = [1, 0]; id <= count; id++) {
    const stated = conf.count(`subtask_end_${id}`, id < count ? -1 : tests.length, start, MOST_TESTS);
    const own = tests.slice(start, (start = id < count ? Math.min(stated, tests.length) : tests.length));
    const [points, type] = [
      conf.number('subtask_score', Math.floor(100 / count), id),
      conf.text('subtask_type', id),
    ];
    const place = `${CONF}: subtask ${id}`;
    const needs = dependenciesOf(conf, id).flatMap((other) => {
      if (!made[other - 1])
        throw draft.from.refusal(place, `may depend only on earlier subtasks, not on ${other}`);
      return made[other - 1];
    });
    if (own.length + needs.length === 0) throw draft.from.refusal(place, 'has no test; correct subtask_end');
    if (points === 0 && needs.length > 0)
      draft.warn(`UOJ skips subtask ${id}, which has a dependency and no points; here its tests are run`);
    if (type && !['packed', 'min', 'sum'].includes(type))
      throw draft.from.unsupported(place, `is of the type "${type}"`);
    // Without partial scores, the least score of the tests is all or nothing too.
    made.push(
      type === 'sum'
        ? byTest(own, () => points / own.length, needs, isPartial)
        : [{ points, tests: own, needs, isMin: isPartial && type === 'min' }],
    );
  }
  return made.flat();
}

function partsOf(draft: Draft, conf: Conf, tests: ImportedTest[], isPartial: boolean): Part[] {
  const count = conf.count('n_subtasks', 0, 0, MOST_SUBTASKS);
  const pointsOf = (index: number): number =>
    conf.number('point_score', Math.floor(100 / tests.length), index + 1);
  const parts =
    count > 0 ? subtaskParts(draft, conf, tests, count, isPartial) : byTest(tests, pointsOf, [], isPartial);
  if (parts.length === 1 && !parts[0].isMin) return passOrFail(tests).parts;
  // Passing every test is 100 on UOJ, whatever the points add up to.
  const rest = sumOfPoints([FULL_SCORE, ...parts.map(({ points }) => -points)]);
  if (rest < -0.005)
    draft.warn(`the points add up to ${totalPoints(parts)}, though UOJ gives 100 for passing every test`);
  return rest > 0.005
    ? [...parts, { points: rest, tests: [], needs: parts, description: 'every test' }]
    : parts;
}

/** A problem has one limit of each kind here. */
function limitOf(draft: Draft, conf: Conf, key: string, fallback: number): number {
  const single = conf.keys(new RegExp(`^(test_|subtask_)?${key}_\\d+$`)).map((each) => conf.number(each, 0));
  const all = new Set([conf.number(key, fallback), ...single]);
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
  for (const name of from.under('').filter((each) => isHeaderFile(each) && /^(require\/|[^/]*$)/.test(each)))
    await sources.share(name, name.replace(/^require\//, ''));
  const grader = await carriedGrader(draft, conf);
  const interactor = isInteractive ? await interactorOf(from, sources) : undefined;
  const checker = isInteractive ? undefined : await checkerOf(from, conf, sources);
  const [val, std] = [sourceOf(from, 'val'), sourceOf(from, 'std')];
  const validator = val && (await sources.validator(val));
  takeFileIo(from, conf, sources);
  const solution = std && (await sources.solution(std, 'AC'));

  const outputOnly = conf.isOn('submit_answer');
  const store = async (prefix: string, number: number, isHack?: boolean): Promise<ImportedTest> => {
    const { input, answer } = conf.filesOf(prefix, number);
    const file = await draft.storeTest(`${prefix}${number}`, input, answer, isHack);
    return { file, sample: prefix !== '', purpose: `${input} of the package`, validation: {} };
  };
  const [count, extra] = [
    conf.count('n_tests', 10, 1, MOST_TESTS),
    // UOJ has none for an output-only problem, whatever the key says.
    conf.count('n_ex_tests', 0, 0, MOST_TESTS) * Number(!outputOnly),
  ];
  const shown = Math.min(extra, conf.count('n_sample_tests', 0, 0, MOST_TESTS));
  const [samples, tests]: ImportedTest[][] = [[], []];
  for (let number = 1; number <= shown; number++) samples.push(await store('ex_', number));
  for (let number = 1; number <= count; number++) tests.push(await store('', number));
  for (let number = shown + 1; number <= extra; number++) await store('ex_', number, true);
  const hasMark = ({ file = '' }: ImportedTest): boolean =>
    isMarked(dataAt(join(draft.folder, answerOf(file))));
  if (sources.isPartial && tests.some(hasMark))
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
  const decimals = /^real-(\d+)$/.exec(conf.text('score_type') ?? '')?.[1];
  const prefix = conf.text('input_pre') ?? '';
  draft.warnOf(`${CONF}: these keys have no effect here`, conf.unused());
  return {
    name: /^(in|input|data|test|)[\W_]*$/i.test(prefix) ? from.name : prefix,
    title: {},
    outputOnly,
    limits,
    scoreDecimals: sources.isPartial && decimals ? Number(decimals) : undefined,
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
