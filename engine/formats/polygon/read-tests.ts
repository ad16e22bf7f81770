// The tests, groups and points of a Polygon test set.
import { MEGABYTE } from '../../base/files.js';
import { groupedBy } from '../../base/lists.js';
import { formatLine, MOST_TESTS } from '../../problem/generator-line.js';
import { FULL_SCORE, sumOfPoints } from '../../problem/points.js';
import { MOST_SUBTASKS } from '../../problem/schema.js';
import type { Draft } from '../import/draft.js';
import type { Package } from '../import/package.js';
import { FULL_POINTS } from '../export/ruling.js';
import {
  byTest,
  passOrFail,
  settleWorths,
  type ImportedTest,
  type Part,
  type Scoring,
} from '../import/scoring.js';
import type { Element } from './read-xml.js';

export const XML = 'problem.xml';
export const AS_PERCENT = 'treat-points-from-checker-as-percent';

/** How the checker's partial scores are meant, where it gives any. */
export type PointScale = 'percent' | 'points';

interface Scored extends ImportedTest {
  points: number;
}

export function limitsIn(from: Package, testset: Element): { timeSeconds: number; memoryMb: number } {
  return {
    timeSeconds: from.number(`${XML}: time-limit`, testset.textOf('time-limit')) / 1000,
    memoryMb: from.number(`${XML}: memory-limit`, testset.textOf('memory-limit')) / MEGABYTE,
  };
}

/** The file of a test by a pattern such as tests/%02d. */
export function pathOf(from: Package, testset: Element, kind: string, index: number): string | undefined {
  const place = `${XML}: ${kind}-path-pattern`;
  const pattern = testset.textOf(`${kind}-path-pattern`);
  if (pattern === undefined) return undefined;
  const field = /%0?(\d?)d/;
  if (!field.test(pattern)) throw from.refusal(place, 'expected a pattern such as tests/%02d');
  return from.resolve(
    place,
    pattern.replace(field, (_, width) => String(index + 1).padStart(Number(width), '0')),
  );
}

/** The generator and its arguments. Polygon keeps the "> …" of a script line apart, but other writers may not. */
export function commandOf(test: Element): string[] {
  const words: string[] = test.attribute('cmd')?.match(/(?:"[^"]*"|\S)+/g) ?? [];
  const end = words.includes('>') ? words.indexOf('>') : undefined;
  return words.slice(0, end).map((word) => word.replace(/"([^"]*)"/g, '$1'));
}

/** Our own export numbers its groups, and adds a group of no points for the hacks and for samples that count nowhere. */
function extraGroups(testset: Element): string[] {
  const groups = testset.all('groups/group');
  const isExtra = (group: Element): boolean =>
    /^(extra|samples)$/.test(group.attribute('name') ?? '') && Number(group.attribute('points')) === 0;
  const extra = groups.filter(isExtra);
  const others = groups.filter((group) => !isExtra(group));
  const needed = testset.all('groups/group/dependencies/dependency').map((each) => each.attribute('group'));
  const isOurs =
    others.length > 0 &&
    others.every((group, index) => group.attribute('name') === String(index + 1)) &&
    testset.all('tests/test').every((test) => test.attribute('description'));
  return isOurs
    ? extra.flatMap((group) => group.attribute('name') ?? []).filter((name) => !needed.includes(name))
    : [];
}

function partsOf(draft: Draft, testset: Element, tests: Scored[], isPartial: boolean): Part[] {
  const { from } = draft;
  const members = groupedBy(tests, ({ validation }) => validation.group ?? '');
  const declared = new Map(
    testset.all('groups/group').map((group) => [group.attribute('name') ?? '', group]),
  );
  if (declared.size > MOST_SUBTASKS) throw from.unsupported(XML, `has more than ${MOST_SUBTASKS} groups`);
  const parts: Part[] = [];
  const done = new Map<string, Part[] | undefined>();
  /** What must be passed to have passed the group. */
  const visit = (name: string): Part[] => {
    const place = `${XML}: group ${name}`;
    if (done.has(name) && !done.get(name))
      throw from.refusal(place, 'depends on itself through other groups');
    if (done.has(name)) return done.get(name) as Part[];
    if (!members.has(name) && !declared.has(name))
      throw from.refusal(place, 'is depended on, but does not exist');
    done.set(name, undefined);
    const group = declared.get(name);
    const own = members.get(name) ?? [];
    const needed =
      group?.all('dependencies/dependency').flatMap((each) => each.attribute('group') ?? []) ?? [];
    const needs = [...new Set(needed.filter((other) => other !== name).flatMap(visit))];
    const points =
      from.number(`${place}: points`, group?.attribute('points') ?? '0') ||
      sumOfPoints(own.map((test) => test.points));
    const isWhole = group?.attribute('points-policy') === 'complete-group';
    const made = isWhole
      ? [{ points, tests: own, needs, isMin: isPartial && points > 0 }]
      : byTest(own, (index) => own[index].points, needs, isPartial);
    if (isPartial && points > 0 && (isWhole || needs.length > 0))
      draft.warn(
        'a whole group gets the least partial score of its tests and of those that it depends on, as on QOJ; Polygon may differ',
      );
    const isVoid = own.length === 0 && (points === 0 || needs.length === 0 || !isWhole);
    if (isVoid && points > 0) draft.warn(`group ${name} has no test, so its ${points} points are left out`);
    if (!isVoid) parts.push(...made);
    return done.set(name, isVoid ? needs : made).get(name) as Part[];
  };
  for (const name of [...members.keys(), ...declared.keys()]) visit(name);
  return parts;
}

/** Setters often put the points of a whole group on one of its tests, and the checker then gives those for each. */
function stateWorths({ tests, points }: Part): void {
  const own = tests as Scored[];
  const greatest = own.reduce((most, test) => Math.max(most, test.points), 0);
  for (const test of own) test.worth = test.points || greatest || points;
}

/** @param ungrouped What the validator gets for a test that is in no group. */
export async function polygonScoring(
  draft: Draft,
  testset: Element,
  generators: Set<string>,
  ungrouped?: string[],
  scale?: PointScale,
): Promise<Scoring & { lacksAnswers: boolean; fullPoints?: number }> {
  const { from } = draft;
  const elements = testset.all('tests/test');
  const count = from.number(`${XML}: test-count`, testset.textOf('test-count') ?? String(elements.length));
  if (count === 0 || count > MOST_TESTS || (elements.length > 0 && elements.length !== count)) {
    const found = `test-count is ${count}, and ${elements.length} tests are listed`;
    throw from.refusal(XML, `${found}; expected the same number, from 1 to ${MOST_TESTS}`);
  }
  const tests: Scored[] = [];
  const extra = extraGroups(testset);
  const counting: Scored[] = [];
  let lacksAnswers = false;
  for (let index = 0; index < count; index++) {
    const attribute = (name: string): string | undefined => elements.at(index)?.attribute(name);
    const place = `${XML}: test ${index + 1}`;
    const group = attribute('group');
    const [input, answer] = ['input', 'answer'].map((kind) => pathOf(from, testset, kind, index));
    const words = index < elements.length ? commandOf(elements[index]) : [];
    const output =
      attribute('from-file') ?? (/>\s*\{/.test(attribute('cmd') ?? '') ? String(index + 1) : undefined);
    const gen = generators.has(words[0]) ? formatLine({ words, output }) : undefined;
    const isStored = input !== undefined && from.has(input);
    if (!isStored && !gen) {
      const cause =
        words.length > 0 ? `its generator ${words[0]} is missing or cannot be run` : 'it has no generator';
      throw from.refusal(
        place,
        `${input ?? 'its input'} is not in the package, and ${cause}; get a full package`,
      );
    }
    const stored = isStored && answer !== undefined && from.has(answer) ? answer : undefined;
    const isExtra = extra.includes(group ?? '');
    const isHack = isStored && isExtra && attribute('sample') !== 'true';
    const file = isStored
      ? await draft.storeTest(String(index + 1).padStart(2, '0'), input, stored, isHack)
      : undefined;
    lacksAnswers ||= !stored;
    if (isHack) continue;
    const origin = words.length > 0 && !gen ? `, made by ${words.join(' ')}` : '';
    const test = {
      file,
      gen,
      sample: attribute('sample') === 'true',
      purpose: attribute('description') ?? `test ${index + 1} of the package${origin}`,
      points: from.number(`${place}: points`, attribute('points') ?? '0'),
      validation: group ? { group } : { validatorArgs: ungrouped },
    };
    tests.push(test);
    if (!isExtra || !test.sample) counting.push(test);
  }
  const parts = partsOf(draft, testset, counting, scale !== undefined);
  const scored = (final: Part[]): Scoring & { lacksAnswers: boolean; fullPoints?: number } => {
    if (scale !== 'points')
      return { tests, parts: final, lacksAnswers, fullPoints: scale && FULL_POINTS.polygon };
    final.forEach(stateWorths);
    return { tests, parts: final, lacksAnswers, fullPoints: settleWorths(from, XML, tests) };
  };
  if (parts.some(({ points }) => points > 0)) return scored(parts);
  if (scale) {
    const hidden = counting.filter(({ sample }) => !sample);
    const worth = FULL_SCORE / (hidden.length || counting.length);
    const worthOf = (index: number): number => (counting[index].sample && hidden.length > 0 ? 0 : worth);
    draft.warn(
      `the checker gives partial scores but the tests have no points, so each is taken to be worth ${sumOfPoints([worth])}; see that programs.fullPoints is what it gives for a whole test, or import with --whole-scores`,
    );
    return scored(byTest(counting, worthOf, [], true));
  }
  if (parts.length > 1)
    draft.warn('the groups have no points, so passing all of them gives 100 and anything less 0');
  return { ...passOrFail(counting), tests, lacksAnswers };
}

/** The stored samples of the first test set that has any, which count nowhere. */
export async function samplesAmong(
  draft: Draft,
  testsets: Element[],
  needsAnswers: boolean,
): Promise<{ testset: Element; tests: ImportedTest[] }[]> {
  const { from } = draft;
  for (const testset of testsets) {
    const name = testset.attribute('name') ?? '';
    const tests: ImportedTest[] = [];
    for (const [index, test] of testset.all('tests/test').slice(0, MOST_TESTS).entries()) {
      if (test.attribute('sample') !== 'true' && !/^(sample|example)s?$/i.test(name)) continue;
      const [input, answer] = ['input', 'answer']
        .map((kind) => pathOf(from, testset, kind, index))
        .map((path) => (path && from.has(path) ? path : undefined));
      const purpose = test.attribute('description') ?? `test ${index + 1} of the test set ${name}`;
      if (input && (answer || !needsAnswers))
        tests.push({
          file: await draft.storeTest(`sample-${index + 1}`, input, answer),
          sample: true,
          purpose,
          validation: {},
        });
      else
        draft.warn(
          `the sample ${index + 1} of the test set "${name}" is left out, as its files are not in the package`,
        );
    }
    if (tests.length > 0) return [{ testset, tests }];
  }
  return [];
}
