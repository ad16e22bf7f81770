import { afterAll, describe, expect, test } from 'vitest';
import { readSource } from '../../engine/judge/source/source.js';
import { judgeCase } from '../../engine/judge/grading/verdicts.js';
import { judged, newJudge, WANTS_OK } from '../support/programs.js';
import { file } from '../support/roads.js';
import { describeWith, testsThatRunPrograms } from '../support/tools.js';

const programTest = testsThatRunPrograms();

const C_HABITS = [
  ['system("pause");', 'DS', /system\("pause"\)/],
  ['if (!fork()) _exit(0);', 'DS', /process/],
  ['execl("/bin/true", "true", NULL);', 'DS', /process/],
  ['usleep(1);', 'DS', /usleep/],
  ['pthread_t t; pthread_create(&t, 0, idle, 0);', 'DS', /thread/],
  ['freopen("road.out", "w", stdout);', 'DS', /"road.out".*remove freopen/],
  ['fopen("\\033[2J", "a");', 'DS', /"\\x1b\[2J"/],
  ['freopen("/dev/stdin", "r", stdin);', 'DS', /\/dev\/stdin/],
  ['remove("road.out");', 'DS', /files/],
  ['alarm(9);', 'DS', /alarm/],
  ['fsync(1);', 'DS', /fsync/],
  ['freopen("road.in", "r", stdin);', 'AC', /^$/],
  ['freopen("/dev/null", "w", stderr);', 'AC', /^$/],
  ['fopen("/no/such/folder/log", "w");', 'AC', /^$/],
  ['srand(time(0) ^ getpid() ^ clock()); fopen("/dev/urandom", "r");', 'AC', /^$/],
  ['struct rlimit small = {1, 1}; if (setrlimit(RLIMIT_STACK, &small) == 0) return 1;', 'AC', /^$/],
  ['abort();', 'RE', /SIGABRT/],
];
const cSource = file(
  'habits.c',
  `${['pthread.h', 'stdio.h', 'stdlib.h', 'sys/resource.h', 'time.h', 'unistd.h'].map((name) => `#include <${name}>\n`).join('')}
  void* idle(void* nothing) { return nothing; }
  int main() { int habit; scanf("%d", &habit);
  ${C_HABITS.map(([code], index) => `if (habit == ${index}) { ${code} }`).join('\n')}
  puts("ok"); }`,
);
const evaluator = file('habits.py', 'exec(input())\nprint("ok")\n');

describe.runIf(process.platform === 'linux')("UOJ's rule on system calls", () => {
  const judges = { auto: newJudge(), off: newJudge({ mode: 'off' }) };
  afterAll(() => Promise.all(Object.values(judges).map((judge) => judge.close())));
  const outcome = async (path, input, { mode = 'auto', language, ...options } = {}) => {
    const program = await judges[mode].open(await readSource(path, language), options);
    return judgeCase(program, { input: String(input), answer: '' }, WANTS_OK);
  };

  describeWith(['g++', 'gcc'], 'in C', () => {
    test.each(C_HABITS.map((habit, index) => [...habit, index]))(
      '%s is %s',
      async (_, verdict, message, index) => {
        for (const mode of ['auto', 'off'])
          expect(await outcome(cSource, index, { mode })).toMatchObject({
            verdict,
            message: expect.stringMatching(message),
          });
      },
    );

    test('binds neither the jury nor a solution that is let off', async () => {
      for (const options of [{ role: 'jury' }, { syscalls: 'allow' }, { judge: { syscalls: 'allow' } }])
        expect((await judged(cSource, { input: '3', ...options })).verdict).toBe('AC');
    });
  });

  for (const [language, tool] of [
    ['python', 'python3'],
    ['pypy', 'pypy3'],
  ]) {
    describeWith(['g++', tool], `in ${language}`, () => {
      test.each([
        ['import threading; threading.Thread(target=int).start()', 'DS'],
        ['open("out.txt", "w")', 'DS'],
        ['open("/dev/stdin")', 'DS'],
        ['import collections, decimal, heapq, random, re; open(0)', 'AC'],
      ])('%s is %s', async (code, verdict) => {
        expect((await outcome(evaluator, code, { language })).verdict).toBe(verdict);
      });
    });
  }

  programTest('does not bind JavaScript', async () => {
    const path = file(
      'a.js',
      'require("fs").writeFileSync("x", ""); setTimeout(() => console.log("ok"), 1);',
    );
    expect((await outcome(path, '')).verdict).toBe('AC');
  });
});
