import { expect, test } from 'vitest';
import { reportOf } from '../../engine/report/report.js';
import { opened, writtenProblem } from '../support/packaged.js';

const NOTHING = { ready: true, checks: [], bounds: [], coverage: [], solutions: [], seconds: 0 };
const sectionsOf = (page) => [...page.matchAll(/<h2>(\w+)/g)].map(([, name]) => name);

async function pageOf(folder, verification = {}, changes = {}) {
  const { problem, jury, tests } = { ...(await opened(folder)).context, ...changes };
  return reportOf(problem, jury, tests, { ...NOTHING, ...verification });
}

test('a jury without structure gets no bounds or shapes, and the start of each test for its picture', async () => {
  const page = await pageOf(writtenProblem({ title: { ru: 'Вдвое' } }));
  expect(sectionsOf(page)).toEqual(['Checks', 'Solutions', 'Tests']);
  expect(page).toMatch(/<h1>Вдвое[^]*<pre>3<\/pre>[^]*<pre>6<\/pre>/);
});

test('a statement that cannot be filled in is shown as its fault', async () => {
  expect(await pageOf(writtenProblem({}, { 'statement/en.md': '{{maxK}}' }))).toMatch(
    /class="bad">.*unknown field/,
  );
});

test('shapes stand against causes, with the line that fills a missed cell', async () => {
  const coverage = [
    { subtask: 1, shape: 'tree', cause: 'cap', tests: 7 },
    { subtask: 1, shape: 'ring', cause: 'cost', tests: 0, line: 'ring --n 4' },
  ];
  const text = (await pageOf(writtenProblem(), { coverage })).replace(/(<[^>]*>|\s)+/g, ' ');
  expect(text).toContain('Subtask 1 shape cap cost tree 7 – ring – MISSED ring --n 4');
});

test('200 tests with large pictures and 100 solutions with long messages stay under 5 MB', async () => {
  const { tests: few } = (await opened(writtenProblem())).context;
  const tests = Array.from({ length: 200 }, (_, index) => ({ ...few[1], name: `${index}-test` }));
  const outcomes = tests.map(({ name }) => ({
    name,
    verdict: 'WA',
    timeMs: 12,
    message: 'a "long" one '.repeat(23),
  }));
  const solutions = Array.from({ length: 100 }, (_, index) => ({
    file: `${index}.cpp`,
    score: 0,
    subtasks: [],
    tests: outcomes,
  }));
  const structure = { summary: () => 'small', picture: () => `<svg>${'x'.repeat(30_000)}</svg>` };
  const page = await pageOf(writtenProblem(), { solutions }, { tests, jury: { structure } });
  expect(Buffer.byteLength(page)).toBeLessThan(5e6);
  expect(page).toMatch(/The last \d+ tests show their text[^]*<svg>x/);
});

test('formulas are drawn in titles and subtasks, and the range of time limits is shaded', async () => {
  const folder = writtenProblem({
    title: { en: '$x^2$' },
    subtasks: [{ id: 1, points: 100, description: '$n \\le 300$' }],
  });
  const { tests: few } = (await opened(folder)).context;
  const tests = Array.from({ length: 9 }, (_, index) => ({ ...few[1], name: `${index}` }));
  const solutions = [
    { file: 'a.cpp', score: 100, subtasks: [], tests: [{ name: '0', verdict: 'AC', timeMs: 50 }] },
  ];
  const page = await pageOf(
    folder,
    { solutions, timeLimits: { leastSeconds: 0.1, mostSeconds: 1 } },
    { tests },
  );
  expect(page).toMatch(/<h1><math[^]*title="Subtask 1: n ≤ 300">Subtask 1: <math[^]*<rect id="time-limits"/);
  expect(page).not.toContain('\\le');
});
