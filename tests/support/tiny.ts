import { copyOfProblem, read, ROOT } from './roads.js';

/** Three tests that an exhaustive search passes. The last has n = 4, and is the only one outside subtask 1. */
export function tinyProblem() {
  return copyOfProblem((config) => {
    config.subtasks = [
      { id: 1, points: 40, maxN: 3 },
      { id: 2, points: 60 },
    ];
    config.tests = [...config.tests.slice(0, 2), { gen: 'chain --n 4 --k 2 --m 7', purpose: 'the largest' }];
    config.solutions = [];
  });
}

/** That search in C, with a statement on line 6, run once n, m and k are read. */
export function tinySolution(statement = '') {
  return read(ROOT, 'tests/support/programs/solve.c').replace('&k);', () => `&k); ${statement}`);
}
