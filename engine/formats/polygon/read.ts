// A Polygon package, standard or full.
import { MEGABYTE } from '../../base/files.js';
import type { ProblemConfig } from '../../problem/schema.js';
import type { Converted, Draft } from '../import/draft.js';
import { someOf, type Package } from '../import/package.js';
import { REFUSALS } from '../import/refusals.js';
import { NEVER_RUN, PolygonPrograms } from './read-programs.js';
import { pathOf, polygonScoring, XML } from './read-tests.js';
import { planOf, type Scoring } from '../import/scoring.js';
import type { Sources } from '../import/sources.js';
import { readXml, type Element } from './read-xml.js';

const CHECKER_VERDICTS = new Map<string | undefined, 'AC' | 'WA' | 'FAIL'>([
  ['ok', 'AC'],
  ['wrong-answer', 'WA'],
  ['presentation-error', 'WA'],
  ['crashed', 'FAIL'],
]);

function refuseOtherKinds(from: Package, root: Element): void {
  const judging = root.first('judging');
  const files = ['input-file', 'output-file'].flatMap((name) => judging?.attribute(name) ?? []);
  const named = files.filter((file) => !/^(std(in|out)|standard (in|out)put)$/.test(file));
  const isGrader = (file: Element): boolean =>
    file.all('assets/asset').some((asset) => asset.attribute('name') === 'solution');
  const labels = [
    ...root.all('tags/tag').map((tag) => tag.attribute('value')),
    ...root
      .all('properties/property')
      .map((each) => each.attribute('value') === 'true' && each.attribute('name')),
  ];
  from.refuseKinds(XML, {
    interactive: root.first('assets/interactor'),
    runTwice: Number(judging?.attribute('run-count')) > 1,
    outputOnly: labels.some((label) => /^output.?only$/i.test(label || '')),
    grader: root.all('files/resources/file').some(isGrader),
    partialScorer: root.first('assets/scorer'),
  });
  if (named.length > 0) throw from.unsupported(XML, `${REFUSALS.fileIo} (${someOf(named)})`);
}

/** Polygon names a language in English. */
function titlesOf(root: Element): ProblemConfig['title'] {
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const current = codes.filter((code) => Intl.getCanonicalLocales(code)[0] === code);
  const titles = root.all('names/name').flatMap((name) => {
    const [language = '', value] = [name.attribute('language')?.toLowerCase(), name.attribute('value')];
    const code = current.find((each) => each === language || names.of(each)?.toLowerCase() === language);
    return value ? [[code ?? 'en', value] as const] : [];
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
  scoring: Scoring,
  owners: Record<'validator' | 'checker', Element | undefined>,
): Promise<Pick<Converted, 'validatorTests' | 'checkerTests'>> {
  const { subtasks } = planOf(draft.from, scoring);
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
  if (leftOut.length > 0)
    draft.warn(`left out, for want of a file or of a group or test set to run it in: ${someOf(leftOut)}`);
  return own;
}

export async function convertPolygon(draft: Draft, sources: Sources): Promise<Converted> {
  const { from } = draft;
  const root = (await readXml(from, XML)).first('problem');
  if (!root) throw from.refusal(XML, 'expected the element <problem>');
  refuseOtherKinds(from, root);
  const testsets = root.all('judging/testset');
  const testset = testsets.find((each) => each.attribute('name') === 'tests') ?? testsets.at(0);
  if (!testset) throw from.refusal(XML, 'expected a <testset> in <judging>');
  const others = testsets.filter((each) => each !== testset && each.first('tests/test'));
  const nameOf = (each: Element): string => each.attribute('name') ?? '';
  if (others.length > 0)
    draft.warn(`only the test set "${nameOf(testset)}" is imported, and not ${someOf(others.map(nameOf))}`);
  const limits = {
    timeSeconds: from.number(`${XML}: time-limit`, testset.textOf('time-limit')) / 1000,
    memoryMb: from.number(`${XML}: memory-limit`, testset.textOf('memory-limit')) / MEGABYTE,
  };

  const programs = new PolygonPrograms(draft, sources, root);
  await programs.resources();
  const [checker, validator] = [await programs.checker(), await programs.validator()];
  const [generators, solution] = [await programs.generators(testset), await programs.solutions()];
  const isGrouped = testset.all('tests/test').some((test) => test.attribute('group'));
  const asksTestset = /\btestset\s*\(\s*\)/.test(validator?.code ?? '');
  const ungrouped = asksTestset ? ['--testset', nameOf(testset)] : isGrouped ? [] : undefined;
  const scoring = await polygonScoring(draft, testset, new Set(Object.keys(generators)), ungrouped);
  if (scoring.lacksAnswers && !solution)
    throw from.refusal(
      XML,
      'some tests have no answer, and no correct solution runs here; get a full package',
    );

  for (const name of from.under('statements/'))
    await draft.carryStatement(name, name.slice('statements/'.length));
  for (const name of from.under('statement-sections/'))
    await draft.carryStatement(name, name.slice('statement-'.length));
  const own = await ownTests(draft, scoring, {
    validator: validator?.element,
    checker: root.first('assets/checker'),
  });
  from.passOver(NEVER_RUN);
  from.passOver(/\.desc$|^tags$|^(scripts|files\/tests)\//);
  return {
    name: root.attribute('short-name') ?? from.name,
    title: titlesOf(root),
    limits,
    programs: {
      ...{ validator: validator?.program, checker, solution, generators },
      groups: validator && (isGrouped ? asksTestset || undefined : false),
    },
    ...{ scoring, solutions: sources.solutions, ...own },
  };
}
