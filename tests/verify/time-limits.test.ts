import { expect, test } from 'vitest';
import { describeTimeLimits } from '../../engine/problem/verification.js';
import { timeLimitsOf } from '../../engine/verify/time-limits.js';

const TESTS = [
  { name: 'a', role: 'main', subtasks: [1, 2] },
  { name: 'b', role: 'main', subtasks: [2] },
];

/** Each solution is its file, what is expected of it, and its runs on the two tests under a limit of 1 s. */
function rangeOf(...solutions) {
  const runs = solutions.map(([file, , ...outcomes]) => ({
    file,
    language: file.endsWith('.cpp') ? 'cpp' : 'python',
    tests: outcomes.map((outcome, index) => {
      const [verdict, ms] = outcome.split(' ');
      return { name: TESTS[index].name, verdict, timeMs: Number(ms) };
    }),
  }));
  return timeLimitsOf(
    runs,
    solutions.map(([file, expected]) => ({ file, expected })),
    TESTS,
    1000,
  );
}

const STD = ['std.cpp', 'AC', 'AC 5', 'AC 200'];

test.each([
  ['correct C++ needs twice its time', [], { leastSeconds: 0.4, leastBy: 'std.cpp' }],
  [
    'another language needs its time',
    [['a.py', 'AC', 'AC 9', 'AC 701']],
    { leastSeconds: 0.71, leastBy: 'a.py' },
  ],
  [
    'a slow one must pass its own subtask',
    [['b.cpp', ['AC', 'TLE'], 'AC 600', 'TLE 1800']],
    { leastSeconds: 0.6, mostSeconds: 0.9, mayBeMore: false },
  ],
  [
    'one that was stopped leaves the top open',
    [['b.cpp', 'TLE', 'AC 1', 'TLE 2100']],
    { mostSeconds: 1.05, mayBeMore: true },
  ],
  ['time after a wrong answer does not count', [['w.cpp', 'WA', 'WA 1', 'TLE 2100']], { leastSeconds: 0.4 }],
])('%s', (_, others, range) => {
  expect(rangeOf(STD, ...others)).toMatchObject(range);
});

test('one that may pass or fail, or waits for ever, sets no bound', () => {
  expect(
    rangeOf(['m.cpp', 'AC|TLE', 'AC 1', 'TLE 1200'], ['s.cpp', 'TLE', 'TLE 2', 'SKIPPED 0']),
  ).toBeUndefined();
});

test('a range that is empty is called so', () => {
  expect(describeTimeLimits(rangeOf(STD, ['b.cpp', 'TLE', 'AC 1', 'AC 300']))).toMatch(
    /^No time limit.*at least 0.4 s \(std.cpp\) and at most 0.15 s \(b.cpp\)/,
  );
});
