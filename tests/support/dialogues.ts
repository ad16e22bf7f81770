// An interactive problem: the interactor sends the test's number, and wants it doubled.
import { writtenProblem } from './packaged.js';

export const inC = (body) =>
  `#include <signal.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <unistd.h>\nint n, m = -1;\nint main(int argc, char** argv) { ${body} }\n`;

export const ASK =
  'fscanf(fopen(argv[1], "r"), "%d", &n); printf("%d\\n", n); fflush(stdout); scanf("%d", &m);';
export const RULE = 'fputs(m == 2 * n ? "ok" : "wrong answer not twice", stderr); return m != 2 * n;';
export const DOUBLE = 'scanf("%d", &n); printf("%d\\n", 2 * n); fflush(stdout);';

export const talkingProblem = (interactor = ASK + RULE, { programs = {}, ...changes } = {}, files = {}) =>
  writtenProblem(
    {
      programs: { interactor: 'i.c', ...programs },
      limits: { timeSeconds: 0.3, memoryMb: 64, outputMb: 1, interactorSeconds: 0.3 },
      ...changes,
    },
    {
      ...Object.fromEntries(
        [1, 2, 3].flatMap((n) => [
          [`${n}.in`, `${n}\nthe-secret\n`],
          [`${n}.ans`, ''],
        ]),
      ),
      'i.c': inC(interactor),
      'main.c': inC(DOUBLE),
      ...files,
    },
  );
