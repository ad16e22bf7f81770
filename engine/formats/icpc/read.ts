// A package of ICPC, Kattis or DOMjudge, in the legacy layout or a newer one.
import { posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { distinct } from '../../base/lists.js';
import type { Judge } from '../../judge/judge.js';
import type { JuryProgram } from '../../problem/jury.js';
import { programOf } from '../../problem/problem.js';
import type { ListedProgram, Subtask } from '../../problem/schema.js';
import { isChecktestdata } from '../../programs/source.js';
import type { Converted, Draft, ScoreFile } from '../import/draft.js';
import { namesOf } from './read-bundles.js';
import {
  casesOf,
  checkerArguments,
  DataReader,
  SHOWN_FOLDER,
  validatorArguments,
  worthFlags,
  type DataCase,
  type DataGroup,
} from './read-data.js';
import { refuseLoneAnswers, refuseUngenerated } from './read-generated.js';
import { IcpcPrograms } from './read-programs.js';
import { scoreFindings } from './read-score-files.js';
import { scoredGroups, type ScoredGroup } from './read-scorer.js';
import { countedPart, GroupScoring, passOverScores } from './read-scoring.js';
import { readSettings, type ProblemSettings } from './read-settings.js';
import {
  FOREIGN_DECIMALS,
  passOrFail,
  settleWorths,
  type ImportedTest,
  type Scoring,
} from '../import/scoring.js';
import type { Sources } from '../import/sources.js';
import { Submissions } from './read-submissions.js';
import type { CarriedStatement } from '../../statement/carried.js';
import { icpcStatements, withLoneDialogues } from './read-statements.js';
import { includedGrader } from './read-include.js';

const BEARS_ON_JUDGING =
  /^(problem\.yaml|domjudge-problem\.ini|\.timelimit|output_validators?(\/[^/.]*)*(\.(cpp|cc|c|py))?|data(\/(sample|secret)(\/[^/.]*)*)?|data\/(sample|secret)\/.*\.(in|yaml)|data\/[^/]*\.yaml)$/;

/** Our own export keeps its hacks in a last group of no points. */
function takeHacks(root: DataGroup): DataCase[] {
  const { items } = root.items.at(-1) as DataGroup;
  const index = items.findIndex(
    ({ path, settings }) => path === 'data/secret/extra' && settings.accept_score === '0',
  );
  const isOurs =
    index >= 0 && items.every(({ path }) => /\/(extra|subtask\d+)$/.test(path)) && items.length > 1;
  return isOurs ? casesOf(items.splice(index, 1)[0]) : [];
}

/** A sample may have files to show in place of its own. An empty answer is of no use to a checker, so the output shown replaces it. */
async function stored(
  draft: Draft,
  { path }: DataCase,
  { isHack, isInteractive }: { isHack?: boolean; isInteractive?: boolean },
): Promise<Pick<ImportedTest, 'file' | 'sample' | 'shown'>> {
  const { from } = draft;
  const stem = path.replace(/^data\/(secret\/)?/, '');
  const sample = path.startsWith('data/sample/');
  const shownAs = (names: string[]): string | undefined => names.find((name) => sample && from.has(name));
  const apart = SHOWN_FOLDER + posix.basename(path);
  const input = shownAs([`${path}.in.statement`, `${apart}.in`]);
  const output = shownAs([`${path}.ans.statement`, `${apart}.ans`, `${apart}.out`, `${path}.out`]);
  const own = `${path}.ans`;
  const isBlank =
    output === `${path}.out` && from.open(own).bytes < 3 && !(await from.read(own)).toString().trim();
  // Many interactive packages leave out the answers, which their interactors do not read.
  const answer = isBlank ? output : isInteractive && !from.has(own) ? undefined : own;
  const file = await draft.storeTest(stem, `${path}.in`, answer, isHack);
  const shown: NonNullable<ImportedTest['shown']> = {};
  for (const [kind, name] of [
    ['input', input],
    ['output', !isBlank && output],
    ['dialogue', isInteractive && shownAs([`${path}.interaction`])],
  ] as const) {
    if (!name) continue;
    shown[kind] = draft.free(`tests/shown/${posix.parse(file).name}.${kind}.txt`);
    await draft.copyData(name, shown[kind], 'input');
  }
  return { file, sample, shown: Object.keys(shown).length > 0 ? shown : undefined };
}

async function scoringOf(
  draft: Draft,
  root: DataGroup,
  { isScored, isLegacy, outputOnly, isInteractive }: ProblemSettings,
  scores: ScoreFile | undefined,
  scored: Map<DataGroup, ScoredGroup>,
  argumentsOf?: (item: DataCase) => Subtask['validatorArgs'],
): Promise<Scoring & { fullPoints?: number }> {
  const hacks = isScored ? takeHacks(root) : [];
  const byCase = new Map<DataCase, ImportedTest>();
  for (const item of casesOf(root)) {
    const validation = { validatorArgs: argumentsOf?.(item) };
    byCase.set(item, {
      ...(await stored(draft, item, { isInteractive })),
      purpose: item.purpose,
      validation,
    });
  }
  for (const hack of hacks) await stored(draft, hack, { isHack: true });
  const tests = [...byCase.values()];
  if (!isScored) return { ...passOrFail(tests.filter(({ sample }) => !(outputOnly && sample))), tests };
  const groups = new GroupScoring(
    draft.from,
    (item) => byCase.get(item) as ImportedTest,
    scored,
    scores && draft,
  );
  const parts = groups.parts(root, isLegacy);
  const isShare = scores === 'share' || casesOf(root).every((item) => worthFlags(item).length > 0);
  if (scores && !isShare && passOverScores(tests, parts, draft.findings.unscoredPoints))
    draft.warn(
      'a sample passes with any score, as in the package. That takes a level "curve", so a hack that only lowers a score fails, and only the QOJ zip can be made',
    );
  if (scores === 'share' && parts.some(({ needs }) => needs.some(({ points }) => points === 0)))
    draft.warn('a multiplier below 1 on a sample lowers the groups that need the samples, here and on QOJ');
  // Only a subtask can give the validator arguments or a curve.
  const counted = new Set(parts.flatMap((part) => part.tests));
  const samples = tests.filter((test) => !counted.has(test) && (test.validation.validatorArgs || test.curve));
  return {
    tests,
    fullPoints: scores && (isShare ? 1 : settleWorths(draft.from, 'data', tests)),
    // It comes last, so that the groups keep the numbers that the statement gives them.
    parts:
      samples.length > 0
        ? [...parts, { points: 0, tests: samples, needs: [], description: 'the samples' }]
        : parts,
  };
}

/** The inputs and outputs that the newer format gives its validators to prove them. */
async function ownTests(
  draft: Draft,
  reader: DataReader,
  takesInputs: boolean,
): Promise<Pick<Converted, 'validatorTests' | 'checkerTests'>> {
  const own: Required<Pick<Converted, 'validatorTests' | 'checkerTests'>> = {
    validatorTests: [],
    checkerTests: [],
  };
  const folders = [
    'invalid_output',
    'invalid_outputs',
    'valid_output',
    ...(takesInputs ? ['invalid_input', 'invalid_inputs'] : []),
  ];
  for (const [index, { path }] of casesOf(await reader.read(folders)).entries()) {
    const isInput = path.startsWith('data/invalid_input');
    const stem = `tests/${isInput ? 'validator' : 'checker'}/${String(index + 1).padStart(2, '0')}`;
    const extensions = isInput ? ['.in'] : ['.in', '.out', '.ans'];
    if (!extensions.every((extension) => draft.from.has(path + extension))) continue;
    for (const extension of extensions) await draft.carry(path + extension, stem + extension);
    const [input, output, answer] = extensions.map((extension) => stem + extension);
    if (isInput) own.validatorTests.push({ file: input, valid: false });
    else
      own.checkerTests.push({ input, output, answer, verdict: path.startsWith('data/valid') ? 'AC' : 'WA' });
  }
  return own;
}

async function checkerOf(
  draft: Draft,
  programs: IcpcPrograms,
  settings: ProblemSettings,
  root: DataGroup,
): Promise<ListedProgram> {
  const { from } = draft;
  const cases = casesOf(settings.isScored ? countedPart(root) : root);
  const { isCustom, isLegacy, isInteractive, checkerFlags } = settings;
  // DOMjudge uses an output validator that is there, whether or not "validation" says so.
  const isBarred = isCustom === false && isLegacy && from.under('output_validator/').length === 0;
  const own = isBarred ? [] : await programs.outputValidators();
  if ((isCustom || isInteractive) && own.length === 0)
    throw from.refusal('output_validators', 'is missing, though the package asks for its own checker');
  const names = own.length > 0 ? own.map(namesOf) : [['default']];
  const [first, ...others] = cases.map((item) => checkerArguments(item, names));
  const odd = others.findIndex((each) => !isDeepStrictEqual(each, first));
  if (odd >= 0)
    throw from.unsupported(
      `${cases[odd + 1].path}.in`,
      `the output validator gets other flags than on ${cases[0].path}.in`,
    );
  if (casesOf(root).some((item) => !isDeepStrictEqual(checkerArguments(item, names), first)))
    draft.warn(
      'the output validator has other flags for the samples, which here get those of the secret tests',
    );
  if (first.filter(Boolean).length > 1)
    throw from.unsupported('output_validators', 'an output must pass several validators');
  const chosen = first.findIndex(Boolean);
  const flags = [...checkerFlags, ...(first[chosen] ?? [])];
  return own.length > 0 ? programs.ownChecker(own[chosen], flags, settings) : programs.defaultChecker(flags);
}

/** Arguments that all tests share go to the validators themselves, and others to the subtasks. */
async function validationOf(
  draft: Draft,
  programs: IcpcPrograms,
  cases: DataCase[],
): Promise<{ validators: JuryProgram[]; argumentsOf?: (item: DataCase) => Subtask['validatorArgs'] }> {
  const found = await programs.validators();
  const wayOf = (item: DataCase): (string[] | undefined)[] =>
    validatorArguments(
      item,
      found.map(({ names }) => names),
    ).map((args, index) =>
      // A script takes no arguments.
      args && isChecktestdata(found[index].program.file) ? [] : args,
    );
  const [first, ...others] = distinct(cases.map(wayOf));
  const isRun = (_: unknown, index: number): boolean => [first, ...others].some((way) => way[index]);
  for (const { program } of found.filter((each, index) => !isRun(each, index)))
    draft.warn(`the validator ${program.file} is not used, as every group names another`);
  if (others.length === 0) {
    const validators = found.map(({ program }, index) => ({
      ...program,
      args: first[index]?.length ? first[index] : undefined,
    }));
    return { validators: validators.filter(isRun) };
  }
  const argumentsOf = (item: DataCase): Subtask['validatorArgs'] => {
    const way = wayOf(item);
    if (distinct(way.filter(isRun)).length === 1) return way.find((args) => args?.length);
    return Object.fromEntries(
      found.flatMap(({ program }, index) => (way[index] ? [[program.file, way[index]]] : [])),
    );
  };
  return { validators: found.filter(isRun).map(({ program }) => program), argumentsOf };
}

/** UOJ's way of rounding that is nearest to the scorer's. */
function decimalsFor(scored: ScoredGroup[]): number | undefined {
  const roundings = distinct(
    scored.filter(({ curve }) => curve?.length !== 1).map(({ rounding }) => String(rounding)),
  );
  return roundings.join() === 'down' ? undefined : roundings.join() === 'nearest' ? 0 : FOREIGN_DECIMALS;
}

/** A lone name in problem.yaml is that of the only statement, whatever its language. */
function titlesFor(
  title: ProblemSettings['title'],
  statements: CarriedStatement[],
): ProblemSettings['title'] {
  const isLone = Object.keys(title).join() === 'en' && statements.length === 1;
  return isLone ? { [statements[0].language]: title.en } : title;
}

export async function convertIcpc(draft: Draft, sources: Sources, judge: Judge): Promise<Converted> {
  const { from } = draft;
  from.refuseBrokenLinks((name) => BEARS_ON_JUDGING.test(name));
  const settings = await readSettings(draft);
  const reader = new DataReader(from, (sources.edit = settings.withConstants));
  const root = await reader.read(['sample', 'secret']);
  const cases = casesOf(root);
  await refuseUngenerated(draft, cases);
  refuseLoneAnswers(draft);
  draft.warnOf('these keys have no effect here', reader.unknownKeys);

  const programs = new IcpcPrograms(draft, sources);
  const checker = await checkerOf(draft, programs, settings, root);
  const { validators, argumentsOf } = await validationOf(draft, programs, cases);
  const [validator, ...otherValidators] = validators;
  const grader = await includedGrader(draft, sources);
  const scored = settings.isScored
    ? await scoredGroups(draft, sources, judge, countedPart(root), programs.scores !== undefined)
    : new Map<DataGroup, ScoredGroup>();
  const scoring = await scoringOf(draft, root, settings, programs.scores, scored, argumentsOf);
  const solution = await new Submissions(draft, sources, settings.isLegacy).read();

  for (const name of from.under('attachments/'))
    await draft.carryDownload(name, name.slice('attachments/'.length));
  const written = await icpcStatements(draft, settings.withConstants);
  const statements = settings.isInteractive ? await withLoneDialogues(draft, written) : written;
  const titled = statements.flatMap(({ language, title }) => (title ? [[language, title] as const] : []));
  // An invalid input need be rejected by only one of the validators, and may need arguments to be.
  const takesInputs = validator !== undefined && !argumentsOf && !sources.hasSpare(/^input_/);
  const mayScore = settings.isScored && programOf(checker).convention === 'icpc';
  return {
    name: settings.name,
    title: { ...Object.fromEntries(titled), ...titlesFor(settings.title, statements) },
    statements,
    findingsIn: mayScore ? (config) => scoreFindings(draft, judge, config, programs.scores) : undefined,
    limits: settings.limits,
    outputOnly: settings.outputOnly,
    scoreDecimals: scoring.fullPoints && decimalsFor([...scored.values()]),
    programs: {
      validator,
      otherValidators,
      [settings.isInteractive ? 'interactor' : 'checker']: checker,
      fullPoints: scoring.fullPoints,
      grader,
      solution,
      groups: validator && false,
    },
    scoring,
    solutions: sources.solutions,
    ...(await ownTests(draft, reader, takesInputs)),
  };
}
