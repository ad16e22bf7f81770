import { expect, test } from 'vitest';
import { describeWith } from '../support/tools.js';
import { twiceProblem } from '../support/twice.js';
import { opened } from '../support/workspace.js';

describeWith(['g++', 'python3'], 'a test that nothing places', () =>
  test.each([
    [true, [2]],
    [false, [3]],
  ])('passes over a last subtask of no points only if it is of samples: %s', async (sample, subtasks) => {
    const folder = twiceProblem({
      programs: { validator: undefined },
      subtasks: [40, 60, 0].map((points, index) => ({ id: index + 1, points })),
      places: [{ sample, subtasks: [3] }, { subtasks: [1, 2] }],
    });
    expect((await (await opened(folder)).tests())[2].subtasks).toEqual(subtasks);
  }),
);
