// A Polygon package, standard or full.
import { CONFIG_FILE } from '../../problem/problem.js';
import type { ProblemConfig, Subtask } from '../../problem/schema.js';
import { mentionsGroups } from '../../programs/groups.js';
import { SPARE_FOLDER, type Converted, type Draft } from '../import/draft.js';
import { type Package } from '../import/package.js';
import { asOnPolygon } from './read-dialect.js';
import { NEVER_RUN, PolygonPrograms } from './read-programs.js';
import { AS_PERCENT, limitsIn, pathOf, polygonScoring, samplesAmong, XML } from './read-tests.js';
import { FOREIGN_DECIMALS, planOf } from '../import/scoring.js';
import type { Sources } from '../import/sources.js';
import { readXml, type Element } from './read-xml.js';
import { languageCode } from '../../statement/language-name.js';
import { polygonStatements } from './read-statements.js';

const CHECKER_VERDICTS = new Map<string | undefined, 'AC' | 'WA' | 'FAIL'>([
  ['ok', 'AC'],
  ['wrong-answer', 'WA'],
  ['presentation-error', 'WA'],
  ['crashed', 'FAIL'],
]);

const nameOf = (testset: Element): string => testset.attribute('name') ?? '';

function isLabelled(root: Element, pattern: RegExp): boolean {
  const labels = [
    ...root.all('tags/tag').map((tag) => tag.attribute('value')),
    ...root
      .all('properties/property')
      .map((each) => each.attribute('value') === 'true' && each.attribute('name')),
  ];
  return labels.some((label) => pattern.test(label || ''));
}

function refuseOtherKinds(from: Package, root: Element): void {
  const judging = root.first('judging');
  from.refuseKinds(XML, {
    runTwice:
      Number(judging?.attribute('run-count')) > 1 ||
      isLabelled(root, /^(run.?twice|double.?run|multi.?pass)$/i),
    partialScorer: root.first('assets/scorer'),
  });
}

function titlesOf(root: Element): ProblemConfig['title'] {
  const titles = root.all('names/name').flatMap((name) => {
    const value = name.attribute('value');
    return value ? [[languageCode(name.attribute('language') ?? '') ?? 'en', value] as const] : [];
  });
  return Object.fromEntries(titles);
}

/** Copies the files of one test of the validator or the checker. Nothing where one is missing. */
async function ownTest(
  draft: Draft,
  testset: Element,
  index: number,
  role: string,
): Promise<string[] | undefined> {
  const kinds = role === 'checker' ? { input: 'in', output: 'out', answer: 'ans' } : { input: 'in' };
  const paths: string[] = [];
  for (const [kind, extension] of Object.entries(kinds)) {
    const name = pathOf(draft.from, testset, kind, index);
    if (!name || !draft.from.has(name)) return undefined;
    paths.push(`tests/${role}/${String(index + 1).padStart(2, '0')}.${extension}`);
    await draft.copyData(name, paths[paths.length - 1], 'input');
  }
  return paths;
}

async function ownTests(
  draft: Draft,
  subtasks: Subtask[],
  owners: Record<'validator' | 'checker', Element | undefined>,
): Promise<Pick<Converted, 'validatorTests' | 'checkerTests'>> {
  const own: Required<Pick<Converted, 'validatorTests' | 'checkerTests'>> = {
    validatorTests: [],
    checkerTests: [],
  };
  const leftOut: string[] = [];
  for (const [role, owner] of Object.entries(owners)) {
    const testset = owner?.first('testset');
    for (const [index, test] of testset?.all('tests/test').entries() ?? []) {
      const [said, group, set = 'tests'] = ['verdict', 'group', 'testset'].map((name) =>
        test.attribute(name),
      );
      const subtask = group && subtasks.find((each) => each.group === group)?.id;
      const verdict = CHECKER_VERDICTS.get(said);
      const fits = role === 'checker' ? verdict : set === 'tests' && (subtask || !group);
      const [input, output, answer] = (fits && (await ownTest(draft, testset as Element, index, role))) || [];
      if (!input) leftOut.push(`${role} test ${index + 1}`);
      else if (verdict) own.checkerTests.push({ input, output, answer, verdict });
      else own.validatorTests.push({ file: input, valid: said === 'valid', subtask: subtask || undefined });
    }
  }
  draft.warnOf('left out, for want of a file or of a group or test set to run it in', leftOut);
  return own;
}

/** They are the jury's own files, such as an editorial: Polygon publishes by other means. */
async function setAttachmentsAside(draft: Draft, root: Element): Promise<void> {
  const { from } = draft;
  const names = root
    .all('files/attachments/file')
    .map((file) => from.resolve(XML, file.attribute('path') ?? ''));
  const kept: string[] = [];
  for (const name of names.filter((each) => from.has(each)))
    kept.push(
      await draft.carry(name, `${SPARE_FOLDER}/attachments/${name.replace(/^(files|attachments)\//, '')}`),
    );
  draft.warnOf(
    `attachments may be private, so contestants do not get these; to publish one, move it into a new folder and name that as "download" in ${CONFIG_FILE}`,
    kept,
  );
  draft.warnOf(
    'these attachments are missing from the package',
    names.filter((name) => !from.has(name)),
  );
}

export async function convertPolygon(draft: Draft, sources: Sources): Promise<Converted> {
  const { from } = draft;
  const root = (await readXml(from, XML)).first('problem');
  if (!root) throw from.refusal(XML, 'expected the element <problem>');
  if (root.first('judging/script'))
    throw from.refusal(
      XML,
      'is written for the PCMS judge, not by Polygon; download the package from Polygon',
    );
  refuseOtherKinds(from, root);
  const testsets = root.all('judging/testset');
  const testset = testsets.find((each) => each.attribute('name') === 'tests') ?? testsets.at(0);
  if (!testset) throw from.refusal(XML, 'expected a <testset> in <judging>');
  const limits = limitsIn(from, testset);
  const [input, output] = ['input-file', 'output-file'].map((name) => root.first('judging')?.attribute(name));
  sources.edit = asOnPolygon;
  // An interactor's files are its own, and the solution has the standard streams.
  if (!root.first('assets/interactor')) sources.useFiles(XML, { input, output });

  const programs = new PolygonPrograms(draft, sources, root);
  await programs.resources();
  const grader = await programs.grader();
  const interactor = await programs.interactor();
  const checker = (await programs.needsChecker()) ? await programs.checker() : undefined;
  const validators = await programs.validators();
  const generators = await programs.generators(testset);
  const solution = await programs.solutions();
  const [validator, ...otherValidators] = validators.map(({ program }) => program);
  const isGrouped = testset.all('tests/test').some((test) => test.attribute('group'));
  // Polygon gives every validator its test set and group. These hints only spare it those that it ignores.
  const asksTestset = validators.some(({ source }) => /\btestset\s*\(\s*\)/.test(source.text));
  const asksGroup = asksTestset || validators.some(({ source }) => mentionsGroups(source));
  const ungrouped = asksTestset ? ['--testset', nameOf(testset)] : isGrouped ? [] : undefined;
  const scale = root.first('judging')?.attribute(AS_PERCENT) === 'true' ? 'percent' : 'points';
  const own = await polygonScoring(
    draft,
    testset,
    new Set(Object.keys(generators)),
    ungrouped,
    sources.isPartial ? scale : undefined,
  );
  const others = testsets.filter((each) => each !== testset && each.first('tests/test'));
  const samples = own.tests.some(({ sample }) => sample) ? [] : await samplesAmong(draft, others, !solution);
  const scoring = { ...own, tests: [...samples.flatMap(({ tests }) => tests), ...own.tests] };
  const unused = others.filter((other) => !samples.some((each) => each.testset === other));
  if (unused.length > 0)
    draft.warn(
      `only the test set "${nameOf(testset)}" is imported, and not ${draft.listOf(unused.map(nameOf))}`,
    );
  if (scoring.lacksAnswers && !solution)
    throw from.refusal(
      XML,
      `some tests have no answer, and ${await programs.whyNoMain()}; get a full package`,
    );

  const statements = await polygonStatements(draft, root, scoring.tests);
  const { subtasks } = planOf(from, scoring);
  const proofs = await ownTests(draft, subtasks, {
    validator: validators.at(0)?.element,
    checker: checker ? root.first('assets/checker') : undefined,
  });
  await setAttachmentsAside(draft, root);
  from.passOver(NEVER_RUN);
  from.passOver(/\.desc$|^tags$|^(scripts|files\/tests)\//);
  return {
    name: root.attribute('short-name') ?? from.name,
    title: titlesOf(root),
    outputOnly: isLabelled(root, /^output.?only$/i),
    limits,
    statements,
    scoreDecimals: own.fullPoints && FOREIGN_DECIMALS,
    programs: {
      fullPoints: own.fullPoints,
      interactor,
      grader,
      validator,
      otherValidators,
      checker,
      solution,
      generators,
      groups: validator && (isGrouped ? asksGroup || undefined : false),
    },
    scoring,
    solutions: programs.withGroupTags(subtasks, nameOf(testset)),
    ...proofs,
  };
}
