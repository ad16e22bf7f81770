// A package of ICPC, Kattis or DOMjudge, in the legacy layout or a newer one.
import type { Converted, Draft } from '../import/draft.js';
import {
  casesOf,
  checkerArguments,
  DataReader,
  validatorArguments,
  type DataCase,
  type DataGroup,
} from './read-data.js';
import { IcpcPrograms } from './read-programs.js';
import { GroupScoring } from './read-scoring.js';
import { readSettings, type ProblemSettings } from './read-settings.js';
import { passOrFail, type ImportedTest, type Scoring } from '../import/scoring.js';
import type { Sources } from '../import/sources.js';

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

async function scoringOf(
  draft: Draft,
  root: DataGroup,
  { isScored, isLegacy }: ProblemSettings,
  argumentsOf: (item: DataCase) => string[] | undefined,
): Promise<Scoring> {
  const hacks = isScored ? takeHacks(root) : [];
  const store = ({ path }: DataCase, isHack?: boolean): Promise<string> =>
    draft.storeTest(path.replace(/^data\/(secret\/)?/, ''), `${path}.in`, `${path}.ans`, isHack);
  const byCase = new Map<DataCase, ImportedTest>();
  for (const item of casesOf(root)) {
    const [sample, validation] = [item.path.startsWith('data/sample/'), { validatorArgs: argumentsOf(item) }];
    byCase.set(item, { file: await store(item), sample, purpose: item.purpose, validation });
  }
  for (const hack of hacks) await store(hack, true);
  const tests = [...byCase.values()];
  if (!isScored) return passOrFail(tests);
  const parts = new GroupScoring(draft.from, (item) => byCase.get(item) as ImportedTest).parts(
    root,
    isLegacy,
  );
  // Only a subtask can give the validator arguments.
  const counted = new Set(parts.flatMap((part) => part.tests));
  const samples = tests.filter((test) => !counted.has(test) && test.validation.validatorArgs);
  return {
    tests,
    parts:
      samples.length > 0
        ? [{ points: 0, tests: samples, needs: [], description: 'the samples' }, ...parts]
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

export async function convertIcpc(draft: Draft, sources: Sources): Promise<Converted> {
  const { from } = draft;
  const settings = await readSettings(draft);
  const { isLegacy, isScored, isCustom } = settings;
  const reader = new DataReader(from, (sources.edit = settings.withConstants));
  const root = await reader.read(['sample', 'secret']);
  const cases = casesOf(root);
  if (cases.length === 0)
    throw from.refusal('data', 'holds no test; expected files such as data/secret/1.in and 1.ans');

  const programs = new IcpcPrograms(draft, sources);
  const odd = cases.find((item) => checkerArguments(item).join(' ') !== checkerArguments(cases[0]).join(' '));
  if (odd)
    throw from.unsupported(
      `${odd.path}.in`,
      `the output validator gets other flags than on ${cases[0].path}.in`,
    );
  const flags = [...settings.checkerFlags, ...checkerArguments(cases[0])];
  const mayBeCustom = isCustom || !isLegacy || from.under('output_validator/').length > 0;
  const ownChecker = mayBeCustom ? await programs.ownChecker(flags, isScored) : undefined;
  if (isCustom && !ownChecker)
    throw from.refusal('output_validators', 'is missing, though the package asks for its own checker');
  const checker = ownChecker ?? programs.defaultChecker(flags);

  const validator = await programs.validator();
  const argumentsOf = (item: DataCase): string[] =>
    validator ? validatorArguments(item, validator.names) : [];
  const isSame = cases.every((item) => argumentsOf(item).join(' ') === argumentsOf(cases[0]).join(' '));
  const unlessEmpty = (args: string[]): string[] | undefined => (args.length > 0 ? args : undefined);
  const scoring = await scoringOf(draft, root, settings, (item) =>
    isSame ? undefined : unlessEmpty(argumentsOf(item)),
  );
  const args = isSame ? unlessEmpty(argumentsOf(cases[0])) : undefined;
  const solution = await programs.solutions();

  for (const name of from.under('')) {
    const inner = /^(?:(?:problem_)?statement\/|(?=problem[^/]*\.(?:pdf|html|txt)$))(.*)/s.exec(name)?.[1];
    if (inner) await draft.carryStatement(name, inner);
  }
  // An invalid input need be rejected by only one of the validators, and may need arguments to be.
  const takesInputs = validator !== undefined && isSame && !sources.hasSpare(/^input_/);
  return {
    name: settings.name,
    title: settings.title,
    limits: settings.limits,
    programs: {
      validator: validator && { ...validator.program, args, convention: 'icpc' },
      checker,
      solution,
      groups: validator && false,
    },
    ...{ scoring, solutions: sources.solutions, ...(await ownTests(draft, reader, takesInputs)) },
  };
}
