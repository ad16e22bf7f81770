// npm run climb [-- QUEST...]. Prints the record of each quest, or without one the extremes that the plan reaches.
import { note, print, printTable } from '../../app/cli/output.js';
import { loadProblem, PACKAGE_ROOT } from '../../engine/problem/problem.js';
import { ROADS } from '../../model/dialect.js';
import { formatInstance } from '../../model/instance.js';
import type { Rules } from '../../model/rules.js';
import { EFFORTS, type EffortName } from './efforts.js';
import { extremeOf, inputsFor } from './extremes.js';
import { countsOf, pursue, QUESTS } from './quests.js';

const problem = loadProblem(PACKAGE_ROOT, ROADS);
const rules = problem as typeof problem & Rules;

function printRecord(name: string): void {
  const { start, best } = pursue(QUESTS[name], rules.limits, name);
  const [before, after] = [start, best].map((each) =>
    countsOf(QUESTS[name], each)?.flat().map(Math.round).join(' '),
  );
  note(`${name}: from ${before} to ${after}`);
  print(`'${name}': '${formatInstance(best).trim().replaceAll('\n', ' / ')}',`);
}

function printExtremes(): void {
  const lines = problem.tests.flatMap(({ gen }) => gen ?? []);
  const ids = [1, 2, 3];
  printTable([
    ['', ...ids.map((id) => `subtask ${id}`)],
    ...(Object.keys(EFFORTS) as EffortName[]).map((name) => [
      name,
      ...ids.map((id) => String(extremeOf(name, inputsFor(name, lines, rules, id)))),
    ]),
  ]);
}

const names = process.argv.slice(2);
if (!names.every((name) => Object.hasOwn(QUESTS, name))) {
  note(`choose from ${Object.keys(QUESTS).join(', ')}`);
  process.exitCode = 2;
} else if (names.length > 0) names.forEach(printRecord);
else printExtremes();
