import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { describe, expect, test, vi } from 'vitest';
import { cppSource } from '../../engine/judge/source/source.js';
import { faultOf, judgeCase, runLimits } from '../../engine/judge/grading/verdicts.js';
import { newJudge } from '../support/programs.js';
import { file, problem, roads, startRoads } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const HEADERS = ['signal.h', 'stdio.h', 'stdlib.h', 'string.h', 'unistd.h', 'sys/prctl.h']
  .map((name) => `#include <${name}>\n`)
  .join('');
const ANSWER = 'puts("0 7"); fflush(stdout);';
/** The limits must hold by themselves, whatever the rule on system calls stops first. */
const ALLOW = ['--syscalls', 'allow'];
const input = file('one.in', '1 1 1\n1 2 7\n');
const source = (body, globals = '') => file('main.cpp', `${HEADERS}${globals}\nint main() { ${body} }\n`);

function processesNamed(name) {
  const nameOf = (pid) => {
    try {
      return readFileSync(`/proc/${pid}/comm`, 'utf8').trim();
    } catch {
      return '';
    }
  };
  return readdirSync('/proc').filter((pid) => /^\d+$/.test(pid) && nameOf(pid) === name);
}

const DEEP =
  'int deep(int n) { volatile char frame[1000]; frame[0] = 1; return n ? deep(n - 1) + frame[0] : 0; }';

for (const sandbox of ['require', 'off']) {
  describeWith(sandbox === 'off' ? ['g++'] : ['g++', 'bwrap'], `limits with --sandbox ${sandbox}`, () => {
    const judged = async (path, on = input) =>
      (await roads(['judge', path, '--input', on, '--sandbox', sandbox, ...ALLOW, '--json'])).json.tests[0];

    test('system time that outruns the wall clock is TLE', async () => {
      const burn =
        'void* burn(void*) { for (static char block[1 << 20];;) getrandom(block, sizeof block, 0); }';
      const body = 'pthread_t other; pthread_create(&other, 0, burn, 0); burn(0);';
      const path = source(body, `#include <pthread.h>\n#include <sys/random.h>\n${burn}`);
      expect(await judged(path)).toMatchObject({ verdict: 'TLE' });
    });

    test.concurrent.each([
      ['a busy loop', 'for (volatile int i = 0;;) i = i + 1;', '', 'TLE', /CPU time/],
      ['sleeping for ever', 'for (;;) sleep(100);', '', 'TLE', /wall time/],
      [
        'blocking for ever',
        'int ends[2]; char c; return pipe(ends) + read(ends[0], &c, 1);',
        '',
        'TLE',
        /wall time/,
      ],
      [
        'a filled global array',
        `for (int i = 0; i < 800 << 20; i += 512) big[i] = 1; ${ANSWER}`,
        'volatile char big[800 << 20];',
        'MLE',
        /256 MB/,
      ],
      [
        'a filled heap',
        `volatile char* p = (char*)malloc(800 << 20); for (int i = 0; i < 800 << 20; i += 512) p[i] = 1; ${ANSWER}`,
        '',
        'MLE',
        /256 MB/,
      ],
      ['an untouched 1 GB array', `big[5] = 1; ${ANSWER}`, 'volatile char big[1 << 30];', 'AC', /0 7/],
      [
        'endless stdout',
        'static char block[4096]; for (;;) fwrite(block, 1, 4096, stdout);',
        '',
        'OLE',
        /64 MB/,
      ],
      [
        'endless stdout that ignores the signal',
        'signal(SIGXFSZ, SIG_IGN); static char block[4096]; for (;;) fwrite(block, 1, 4096, stdout);',
        '',
        'OLE',
        /64 MB/,
      ],
      [
        'endless stderr',
        'static char block[4096]; for (;;) fwrite(block, 1, 4096, stderr);',
        '',
        'TLE',
        /time/,
      ],
      ['a crash after the answer', `${ANSWER} raise(SIGSEGV);`, '', 'RE', /SIGSEGV/],
      ['a nonzero exit after the answer', `${ANSWER} return 139;`, '', 'RE', /exit code 139/],
    ])('%s', async (_, body, globals, verdict, message) => {
      expect(await judged(source(body, globals))).toMatchObject({
        verdict,
        message: expect.stringMatching(message),
      });
    });

    test('allocation without end is stopped near the limit', async () => {
      const result = await judged(
        source('for (;;) kept = memset(malloc(1 << 20), 1, 1 << 20);', 'void* volatile kept;'),
      );
      expect(result.verdict).toBe('MLE');
      expect(result.memoryKb).toBeLessThan(1024 * 1024);
    });

    test("memory is the program's own: 100 MB of recursion, or next to nothing", async () => {
      const deep = await judged(source(`deep(100000); ${ANSWER}`, DEEP));
      expect([deep.verdict, Math.round(deep.memoryKb / 1024 / 20)]).toEqual(['AC', 5]);
      expect((await judged(source(ANSWER))).memoryKb).toBeLessThan(8 * 1024);
    });

    test('a program that does not read its input is judged on its output', async () => {
      const large = file('large.in', (await roads(['gen', 'isolated'])).stdout);
      expect((await judged(source('puts("FACELESS");'), large)).verdict).toBe('AC');
    });

    describe.skipIf(process.platform !== 'linux')('a child in a new session', () => {
      const leaving = (name, then) =>
        source(
          `int ends[2]; char c; pipe(ends); if (!fork()) { setsid(); if (fork()) _exit(0); prctl(PR_SET_NAME, "${name}"); write(ends[1], "", 1); sleep(60); _exit(0); } read(ends[0], &c, 1); ${then}`,
        );

      test('is gone when the run ends', async () => {
        const name = `left${process.pid}`;
        expect((await judged(leaving(name, ANSWER))).verdict).toBe('AC');
        expect(processesNamed(name)).toEqual([]);
      });

      test.each(['SIGINT', 'SIGKILL'])('is gone after %s', async (signal) => {
        const name = `held${process.pid}`;
        const { child, done } = startRoads([
          'judge',
          leaving(name, 'sleep(60);'),
          '--input',
          input,
          '--sandbox',
          sandbox,
          ...ALLOW,
        ]);
        await vi.waitFor(() => expect(processesNamed(name).length).toBe(1), 60_000);
        child.kill(signal);
        expect((await done).stdout).toBe('');
        await vi.waitFor(() => expect(processesNamed(name)).toEqual([]), 10_000);
      });
    });
  });
}

describeWith(['g++'], 'wall time', () => {
  const withProgram = (body, judge, use) =>
    judge.withProgram(
      cppSource('main.cpp', `${HEADERS}#include <time.h>\nint main() { ${body} }`),
      { syscalls: 'allow' },
      use,
    );

  test.runIf(process.platform === 'linux')('leaves out the wait for a core on a busy machine', async () => {
    // Ten runs of 200 ms to a core take 2 s each, twice the wall limit.
    const jobs = 10 * availableParallelism();
    const limits = { ...runLimits(problem.limits), wallMs: 1000 };
    const runs = await withProgram('while (clock() < CLOCKS_PER_SEC / 5) {}', newJudge({ jobs }), (program) =>
      Promise.all(Array.from({ length: jobs }, () => program.run({ input: '', limits }))),
    );
    expect(runs.map((run) => faultOf(run, limits))).toEqual(Array(jobs).fill(undefined));
  });

  test('has the same limit where a program is given longer to finish', async () => {
    const outcome = await withProgram(`usleep(3500000); ${ANSWER}`, newJudge(), (program) =>
      judgeCase(
        program,
        { input: '1 1 1\n1 2 7\n', answer: '0 7\n' },
        { limits: problem.limits, check: () => ({ verdict: 'AC' }) },
        3,
      ),
    );
    expect(outcome).toMatchObject({ verdict: 'TLE', found: '0 7' });
  });
});

describeWith(['g++'], 'compilation', () => {
  test("an error is CE, with the start of the compiler's message", async () => {
    const result = await roads(['judge', source('undeclared();'), '--json']);
    expect([result.code, result.json]).toMatchObject([
      1,
      { score: 0, verdict: 'CE', compilerMessage: expect.stringMatching(/undeclared/) },
    ]);
  });

  test('running out of memory is CE', async () => {
    const result = await roads(['judge', source('', '#include "/dev/zero"'), '--json']);
    expect(result.json).toMatchObject({ verdict: 'CE', compilerMessage: expect.stringMatching(/512 MB/) });
  });

  test('running out of time is CE', async () => {
    const spin =
      'template <int N> constexpr long spin() { long s = 0; for (int i = 0; i < 200000; i++) s += i % N; return s; }\n';
    const text =
      spin + Array.from({ length: 200 }, (_, index) => `static_assert(spin<${index + 2}>());\n`).join('');
    const compiling = newJudge({ compileLimits: { cpuMs: 300 } }).withProgram(
      cppSource('slow.cpp', text),
      {},
      async () => undefined,
    );
    await expect(compiling).rejects.toThrow(/compiler used more than 300 ms/);
  });

  test('the word asm is CE, as on QOJ', async () => {
    expect((await roads(['judge', source(`/* asm */ ${ANSWER}`), '--json'])).json.verdict).toBe('CE');
  });

  test('control characters never reach the terminal raw', async () => {
    const hostile = [
      source('puts("\\033[2J\\302\\233");'),
      source('fputs("\\033[2J", stderr); return 1;'),
      source('', '#error \x1b[2J'),
    ];
    for (const path of hostile) {
      for (const format of [[], ['--json']]) {
        const { stdout, stderr } = await roads(['judge', path, '--input', input, ...format]);
        expect(stdout).toContain('[2J');
        expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
      }
    }
  });
});
