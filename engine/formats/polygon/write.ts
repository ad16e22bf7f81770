import { MEGABYTE } from '../../base/files.js';
import { rangeOf, sampleTests, testsOf, type Test } from '../../problem/test-set.js';
import { FormatLimitError, HACK_GROUP, hacksOf, type Content, type Files } from '../export/content.js';
import { languageName } from '../../statement/language-name.js';
import { addAssets, type NamedGroup } from './write-assets.js';
import { addStatements } from './write-statements.js';
import { xmlOf, type Element } from './write-xml.js';
import { AS_PERCENT } from './read-tests.js';

const SAMPLE_GROUP = 'samples';

interface Group extends NamedGroup {
  dependsOn: string[];
  tests: Test[];
}

const decimal = (points = 0): string => (Number.isInteger(points) ? points.toFixed(1) : String(points));

/** A test has one group in Polygon, so the groups are QOJ's ranges. */
function groupsOf({ problem: { subtasks }, tests }: Content): Group[] {
  const unscored = (name: string, members: Test[]): Group[] =>
    members.length > 0 ? [{ name, dependsOn: [], tests: members }] : [];
  const loneSamples = sampleTests(tests).filter((test) => test.subtasks.length === 0);
  const first = unscored(SAMPLE_GROUP, loneSamples);
  const last = unscored(HACK_GROUP, hacksOf(tests));
  // Beside a group of ours the subtasks go by number, so that no name clashes and an import can tell them apart.
  const own = subtasks.map(({ id, group }) => group ?? String(id));
  const keepsNames = first.length + last.length === 0 && new Set(own).size === own.length;
  const nameOf = (id: number): string => (keepsNames ? own[id - 1] : String(id));
  return [
    ...first,
    ...subtasks.map((subtask) => ({
      name: nameOf(subtask.id),
      subtask,
      dependsOn: subtask.dependsOn?.map(nameOf) ?? [],
      tests: rangeOf(tests, subtask),
    })),
    ...last,
  ];
}

function addTestSet(files: Files, { problem: { limits } }: Content, groups: Group[]): Element {
  const placed = groups.flatMap((group) => group.tests.map((test, place) => ({ test, group, place })));
  const test = placed.map(({ test: each, group, place }, index) => {
    const path = `tests/${String(index + 1).padStart(2, '0')}`;
    files.set(path, each.input).set(`${path}.a`, each.answer);
    const shown = each.role === 'sample' && placed.findIndex((other) => other.test === each) === index;
    return {
      '@method': each.generated ? 'generated' : 'manual',
      ...(each.generated && { '@cmd': each.source }),
      '@description': each.purpose,
      ...(shown && { '@sample': 'true' }),
      '@group': group.name,
      // Polygon takes a group's points to be the sum of its tests' points.
      '@points': decimal(place === 0 ? group.subtask?.points : 0),
    };
  });
  const group = groups.map(({ name, subtask, dependsOn }) => ({
    '@name': name,
    '@points': decimal(subtask?.points),
    '@points-policy': subtask?.type === 'min' ? 'each-test' : 'complete-group',
    '@feedback-policy': subtask?.type === 'min' ? 'points' : 'icpc',
    ...(dependsOn.length > 0 && {
      dependencies: { dependency: dependsOn.map((each) => ({ '@group': each })) },
    }),
  }));
  return {
    '@name': 'tests',
    'time-limit': Math.round(limits.timeSeconds * 1000),
    'memory-limit': limits.memoryMb * MEGABYTE,
    'test-count': test.length,
    'input-path-pattern': 'tests/%02d',
    'answer-path-pattern': 'tests/%02d.a',
    tests: { test },
    groups: { group },
  };
}

/** Polygon adds up the partial scores of single tests. What it makes of one within a whole group is not known. */
function refusePartialGroups({ problem: { subtasks }, tests }: Content): void {
  if (subtasks.every(({ type }) => type !== 'min')) return;
  const group = subtasks.find(
    ({ id, type, points }) => points > 0 && (type !== 'min' || testsOf(tests, id).length > 1),
  );
  if (group)
    throw new FormatLimitError(
      `Polygon holds partial scores only test by test, but subtask ${group.id} is ${group.type === 'min' ? 'the least score of several tests' : 'all or nothing'}`,
    );
}

/** A full package: importers run no generator, so every input and answer is in it. */
export async function polygonFiles(content: Content): Promise<Files> {
  const { name, title } = content.problem;
  const files: Files = new Map([['problem.xml', '']]);
  refusePartialGroups(content);
  const groups = groupsOf(content);
  const problem = {
    '@revision': 1,
    '@short-name': name,
    names: {
      name: Object.entries(title).map(([code, text]) => ({
        '@language': languageName(code),
        '@value': text,
      })),
    },
    statements: { statement: addStatements(files, content) },
    judging: {
      '@input-file': '',
      '@output-file': '',
      [`@${AS_PERCENT}`]: content.problem.programs?.fullPoints && 'true',
      testset: addTestSet(files, content, groups),
    },
    ...(await addAssets(files, content, groups)),
  };
  return files.set('problem.xml', xmlOf({ problem }));
}
