// What a setter seldom means, though it builds.
import { dirname, extname, resolve } from 'node:path';
import { hashOf } from '../base/data.js';
import { walkFiles } from '../base/files.js';
import { groupedBy } from '../base/lists.js';
import { someOf } from '../base/text.js';
import { answersBeside } from '../pipeline/inputs.js';
import { unusedFiles } from '../pipeline/notices.js';
import { entriesOf } from '../pipeline/plan.js';
import { namedPaths } from '../problem/config/paths.js';
import { CONFIG_FILE } from '../problem/find-problem.js';
import { validatorsOf } from '../problem/jury.js';
import { isSourceFile } from '../problem/languages.js';
import { FULL_SCORE, totalPoints } from '../problem/points.js';
import type { Subtask } from '../problem/schema.js';
import { mainTests, testsOf } from '../problem/test-set.js';
import type { Bench } from '../programs/context.js';
import { isChecktestdata } from '../programs/source.js';

function twinSubtasks({ problem, tests }: Bench): string[] {
  const byTests = groupedBy(problem.subtasks, ({ id }) =>
    [...new Set(testsOf(tests, id).map(({ input }) => hashOf(input)))].sort().join(),
  );
  // An imported package may close with a subtask for passing everything, which has no test of its own.
  const hasOwnTests = ({ id, dependsOn = [] }: Subtask): boolean =>
    dependsOn.length < 2 || dependsOn.length < id - 1;
  return [...byTests]
    .map(([hashes, twins]) => (hashes ? twins.filter(hasOwnTests) : []))
    .filter(({ length }) => length > 1)
    .map(
      (twins) =>
        `subtasks ${twins.map(({ id }) => id).join(', ')} hold the same tests, so a solution gets all of them or none`,
    );
}

/** A validator lets everything into a group that it does not know. */
function unknownGroups({ problem, tests }: Bench): string[] {
  const meantFor = new Map(entriesOf(problem).map(({ name, subtask }) => [name, subtask]));
  const counting = mainTests(tests).filter(({ subtasks }) => subtasks.length > 0);
  return problem.subtasks.flatMap((subtask) => {
    const { id, group = String(id) } = subtask;
    const stray = counting.find(({ name }) => (meantFor.get(name) ?? 0) > id);
    if (!stray || testsOf(tests, id).length < counting.length) return [];
    return `test ${stray.name} is marked for subtask ${meantFor.get(stray.name)}, but counts in subtask ${id} too, as every test does; does the validator know the group "${group}"?`;
  });
}

function unusedParts({ problem, jury }: Bench): string[] {
  const programs = [jury.programs.checker, jury.programs.interactor, ...validatorsOf(jury.programs)].flatMap(
    (each) => each?.file ?? [],
  );
  const stored = namedPaths(problem).flatMap((path) => walkFiles(resolve(problem.folder, path)));
  const used = [...programs, ...stored, ...stored.flatMap(answersBeside)];
  // Python's modules and Pascal's units lie beside the program that uses them.
  const mayBePart = (file: string): boolean =>
    /\.(py|pas|pp)$/i.test(file) &&
    programs.some((own) => dirname(own) === file.split('/')[0] && extname(own) === extname(file));
  const sources = ['checker', 'interactor', 'validator']
    .flatMap((folder) => unusedFiles(problem, folder, used))
    .filter((file) => (isSourceFile(file) || isChecktestdata(file)) && !mayBePart(file));
  const written = unusedFiles(problem, 'tests/manual', used).filter(
    (file) => !/\.(md|ans|out|a)$/i.test(file),
  );
  return [
    ...sources.map((file) => `${file} is not used; name it under "programs" in ${CONFIG_FILE}, or remove it`),
    ...(written.length > 0
      ? [`not listed under "tests" in ${CONFIG_FILE}, so not used: ${someOf(written, 5)}`]
      : []),
  ];
}

export function odditiesOf(bench: Bench): string[] {
  const total = totalPoints(bench.problem.subtasks);
  return [
    ...twinSubtasks(bench),
    ...unknownGroups(bench),
    ...(total === FULL_SCORE ? [] : [`the points add up to ${total}, not ${FULL_SCORE}`]),
    ...(bench.problem.outputOnly || bench.problem.tests.some(({ sample }) => sample)
      ? []
      : ['there is no sample; give a test "sample": true']),
    ...unusedParts(bench),
  ];
}
