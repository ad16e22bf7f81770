// The catalogue has each mistake once. Here it is made from the other side, which the tests must catch as well.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { newFolder, put, roads, ROOT } from '../support/roads.js';

const flowWith = (step) => `struct Mistake : Flow { ${step} };\nint main() { return Mistake().run(); }`;
const dequeOf = (rule) => `int main() { return Deque<Flow, ${rule}>().fromTheRightNewestFirst().run(); }`;

test.each([
  ['no cap on the right', 'WA WA AC', flowWith('int capOf(int at) override { return at > n ? n : k; }')],
  [
    'checking the right side alone',
    'WA WA WA',
    flowWith('bool feasible() override { return choice.covers(n + 1, 2 * n); }'),
  ],
  [
    'leaving district 1 unchecked',
    'WA WA WA',
    flowWith('bool feasible() override { return choice.covers(2, 2 * n); }'),
  ],
  ['SLF from the right', 'AC TLE TLE', dequeOf('SMALL_LABEL_FIRST')],
  ["Levit's algorithm from the right", 'AC TLE TLE', dequeOf('SCANNED_FIRST')],
  [
    'a heap from the right',
    'AC TLE TLE',
    'int main() { Heap<Bounds> flow; flow.swapSides(); return flow.run(); }',
  ],
])('%s gets %s in the first three subtasks', async (_, verdicts, code) => {
  const folder = newFolder();
  cpSync(join(ROOT, 'solutions/base'), folder, { recursive: true });
  const headers = ['flow', 'bounds', 'heap', 'queues'].map((name) => `#include "${name}.hpp"\n`).join('');
  const { json } = await roads(['judge', put(folder, 'mirror.cpp', headers + code), '--json']);
  expect(
    json.subtasks
      .slice(0, 3)
      .map(({ verdict }) => verdict)
      .join(' '),
  ).toBe(verdicts);
});
