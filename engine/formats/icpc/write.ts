import { expectationsOf, isCorrect } from '../../problem/expectation.js';
import { sumOfPoints } from '../../problem/points.js';
import type { ListedSolution, Subtask } from '../../problem/schema.js';
import { widestSubtask } from '../../problem/subtasks.js';
import { testsOf, type Test } from '../../problem/test-set.js';
import { HACK_GROUP, hacksOf, type Content, type Files } from '../export/content.js';
import { isScoredOnIcpc } from '../export/lost-rules.js';
import {
  addChecker,
  addSamples,
  addSubmissions,
  addTests,
  addValidators,
  folderOfFailures,
  problemSettings,
  type ValidatorFlags,
} from './write-parts.js';
import { addStatement } from './write-statement.js';
import { yamlOf, type Settings } from './yaml.js';
import { groupFlags } from '../adapters/ruling/ruling.js';
import { downloadsOf } from '../export/downloads.js';
import { cppGraderFiles } from '../export/grader.js';

/** Kattis accepts a solution that passes some group, and otherwise gives the first failure. */
function scoringFolder(solution: ListedSolution, subtasks: Subtask[]): string | undefined {
  const { expected } = solution;
  if (isCorrect(solution)) return 'accepted';
  const isPartial = (each: string, index: number): boolean =>
    each === 'PC' && subtasks[index]?.type === 'min';
  if (!Array.isArray(expected))
    return expected === 'PC' && subtasks.every(({ type, points }) => type === 'min' || points === 0)
      ? 'partially_accepted'
      : undefined;
  if (expected.some(isPartial)) return 'partially_accepted';
  const fails = (each: string, index: number): boolean =>
    subtasks[index]?.points > 0 && !each.split('|').includes('AC');
  if (expected.includes('AC')) return expected.some(fails) ? 'partially_accepted' : undefined;
  return folderOfFailures(expected);
}

/** A test of a dependency stands in the group too, and need not meet its constraints. */
function validatorFlags(subtask: Subtask, flags?: ValidatorFlags): string | undefined {
  const args = flags && !subtask.dependsOn?.length ? flags(subtask) : [];
  // The flags are split at spaces, with no quoting.
  return args.some((word) => !/^\S+$/.test(word)) ? undefined : args.join(' ') || undefined;
}

function addScoredGroups(files: Files, content: Content, flags?: ValidatorFlags): void {
  const { problem, tests } = content;
  const { subtasks } = problem;
  const addGroup = (folder: string, members: Test[], settings: Settings): void => {
    files.set(`data/${folder}/testdata.yaml`, yamlOf(settings));
    addTests(files, folder, members);
  };
  // Not rounded as a score is: Kattis refuses a sum that lies outside the range.
  const total = { on_reject: 'continue', range: `0 ${sumOfPoints(subtasks.map(({ points }) => points))}` };
  const group = (points: number, type?: Subtask['type']): Settings => ({
    on_reject: 'break',
    accept_score: points,
    range: `0 ${points}`,
    grader_flags: 'min',
    output_validator_flags: problem.programs?.fullPoints && groupFlags(points, type !== 'min'),
  });
  files.set('data/testdata.yaml', yamlOf({ ...total, grader_flags: 'ignore_sample' }));
  addGroup('sample', [], { ...group(0), on_reject: 'continue' });
  addSamples(files, content);
  addGroup('secret', [], { ...total, grader_flags: 'first_error accept_if_any_accepted' });
  for (const subtask of subtasks) {
    // Groups run in the order of their names.
    const number = String(subtask.id).padStart(String(subtasks.length).length, '0');
    addGroup(`secret/subtask${number}`, testsOf(tests, subtask.id), {
      ...group(subtask.points, subtask.type),
      input_validator_flags: validatorFlags(subtask, flags),
    });
  }
  // Passing the hacks alone must not count as accepted, so they share a group with the tests that a full score needs.
  const hacks = hacksOf(tests);
  if (hacks.length > 0)
    addGroup(`secret/${HACK_GROUP}`, [...testsOf(tests, widestSubtask(problem)), ...hacks], group(0));
}

/** The legacy Kattis format. It has no dependencies, so a test stands in every group that it belongs to. */
export async function icpcFiles(content: Content): Promise<Files> {
  const { problem, tests, warn } = content;
  const { limits, subtasks } = problem;
  const isScored = isScoredOnIcpc(content);
  const files: Files = new Map();
  files.set(
    'problem.yaml',
    yamlOf({
      ...problemSettings(content, isScored ? 'scoring' : undefined),
      grading: isScored ? { show_test_data_groups: true } : undefined,
      // The format derives its time limit from the slowest accepted solution; these are the margins of `roads verify`.
      limits: { memory: limits.memoryMb, output: limits.outputMb, time_multiplier: 2, time_safety_margin: 2 },
    }),
  );
  files.set('.timelimit', `${limits.timeSeconds}\n`);
  addStatement(files, content);
  for (const [path, data] of downloadsOf(problem, 'attachments/')) files.set(path, data);
  for (const [path, data] of cppGraderFiles(content, 'the ICPC format', 'include/cpp/'))
    files.set(path, data);
  const flags = await addValidators(files, content);
  if (!flags) warn('the package has no input validator, which the Kattis tools require');
  await addChecker(files, content);
  if (isScored) addScoredGroups(files, content, flags);
  else {
    addSamples(files, content);
    const secret = tests.filter(({ role }) => role !== 'sample');
    addTests(files, 'secret', secret.length > 0 ? secret : [...tests]);
  }
  await addSubmissions(files, content, (solution) =>
    isScored ? scoringFolder(solution, subtasks) : folderOfFailures(expectationsOf(solution)),
  );
  if (![...files.keys()].some((path) => path.startsWith('submissions/accepted/')))
    warn('the package has no accepted solution, which the Kattis tools require');
  return new Map([...files].map(([path, data]) => [`${problem.name}/${path}`, data]));
}
