// Who learns when that a dialogue is over.
import { expect, test } from 'vitest';
import { ASK, DOUBLE, inC, RULE, talkingProblem } from '../support/dialogues.js';
import { scoreIn, zipOf } from '../support/kinds.js';
import { describeWith } from '../support/tools.js';
import { opened } from '../support/workspace.js';

const ASK_AND_CLOSE = ASK.replace('fflush(stdout)', 'fclose(stdout)');
const READ_TO_END = 'while (scanf("%d", &m) == 1) n = m; printf("%d\\n", 2 * n);';

describeWith(['g++'], 'the end of a dialogue', () => {
  test.each([
    ['the interactor', ASK_AND_CLOSE + RULE, READ_TO_END],
    [
      'the solution',
      `${ASK} while (getchar() != EOF); ${RULE}`,
      `${DOUBLE} fclose(stdout); while (getchar() != EOF);`,
    ],
  ])('does not come when %s closes its output', async (_, interactor, solution) => {
    for (const options of [{}, { test: '1' }])
      expect((await scoreIn(talkingProblem(interactor), 's.c', inC(solution), options)).verdict).toBe('TLE');
  });

  test('stops the package of a problem that relies on a closed output, which still builds', async () => {
    const programs = { solution: 'main.c' };
    const folder = talkingProblem(ASK_AND_CLOSE + RULE, { programs }, { 'main.c': inC(READ_TO_END) });
    expect(await (await opened(folder)).tests()).toHaveLength(3);
    for (const format of ['qoj', 'icpc'])
      await expect(zipOf(folder, format)).rejects.toThrow(/wait for each other .*closes its output/);
  });

  test('files a solution for the ICPC judges by what came first', async () => {
    const rejected = 'puts("7"); fflush(stdout); while (getchar() != EOF);';
    const sources = {
      'crash.c': ['RE', 'abort();'],
      'rejected-crash.c': ['RE', `${rejected} abort();`],
      'rejected-spin.c': ['TLE', `${rejected} for (;;);`],
      'spin.c': ['TLE', 'for (;;);'],
    };
    const entries = Object.entries(sources);
    const folder = talkingProblem(
      undefined,
      { solutions: entries.map(([file, [expected]]) => ({ file, expected })) },
      Object.fromEntries(entries.map(([file, [, body]]) => [file, inC(body)])),
    );
    const { files } = await zipOf(folder, 'domjudge');
    expect(Object.keys(files).filter((name) => name.startsWith('submissions/'))).toEqual([
      'submissions/run_time_error/crash.c',
      'submissions/wrong_answer/rejected-crash.c',
      'submissions/wrong_answer/rejected-spin.c',
      'submissions/time_limit_exceeded/spin.c',
    ]);
  });
});
