import { expect, test } from 'vitest';
import { textOf } from '../../engine/base/data.js';
import { complaintOf } from '../../engine/judge/grading/messages.js';
import { readSource } from '../../engine/judge/source/source.js';
import { judgeCase, traceCase } from '../../engine/judge/grading/verdicts.js';
import { judged, newJudge, WANTS_OK } from '../support/programs.js';
import { file } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

describeWith(['g++', 'gcc'], 'what a contestant is told', () => {
  test('the first error, after pages of warnings that speak of errors', async () => {
    const warnings = Array.from({ length: 200 }, (_, index) => `int error${index}() { "error: "; }\n`).join(
      '',
    );
    const path = file('own.cpp', `${warnings}int main() { return missing; }`);
    const { message, summary } = await judged(path);
    expect(message.split('\n')[1]).toContain(`${path}:201:`);
    expect(summary).toMatch(/does not compile: .*own\.cpp:201:.*missing/);
  });

  test('the limit that a huge binary passed', async () => {
    const path = file('a.c', 'int big[1 << 20] = {1}; int main() { return big[5]; }');
    const { message } = await judged(path, { judge: { compileLimits: { outputBytes: 2 ** 20 } } });
    expect(message).toMatch(/^error: the compiled program is larger than the limit of 1 MB/);
  });

  test('the line at fault, under the sanitizers', async () => {
    const lines = [
      'int getchar(); void* malloc(unsigned long); int puts(const char*);',
      'int deep(int n) { volatile char frame[99999]; frame[0] = 1; return deep(n + 1) + frame[0]; }',
      'int main() { int fault = getchar() - 48; volatile int* cells = malloc(4 * fault);',
      'if (fault == 1) cells[fault] = 1;',
      'if (fault == 2) return fault + 2147483647;',
      'if (fault == 3) return deep(0);',
      'puts("ok"); }',
    ];
    const path = file('own.c', lines.join('\n'));
    const grading = { ...WANTS_OK, limits: { ...WANTS_OK.limits, memoryMb: 8 } };
    await newJudge().withProgram(await readSource(path), { sanitize: true }, async (program) => {
      const on = (input) => judgeCase(program, { input, answer: '' }, grading);
      expect((await on('0')).verdict).toBe('AC');
      expect((await on('1')).message).toContain(` at ${path}:4`);
      expect((await on('2')).message).toMatch(/signed integer overflow.*own\.c:5$/);
      expect((await on('3')).message).toContain(`stack-overflow at ${path}:2`);
    });
  });

  test('the whole output, and the head and tail of a long stderr', async () => {
    const text = `#include <stdio.h>
      int main() { int n; scanf("%d", &n); setvbuf(stderr, 0, _IOFBF, 4096);
      for (int i = 0; i < n; i++) printf("%d\\n", i), fprintf(stderr, "%d\\n", i); }`;
    const numbers = (count) => Array.from({ length: count }, (_, index) => `${index}\n`).join('');
    await newJudge().withProgram(await readSource(file('a.c', text)), {}, async (program) => {
      const on = (count) => traceCase(program, { input: String(count), answer: '' }, WANTS_OK);
      expect((await on(50_000)).stderr.toString()).toBe(numbers(50_000));
      const { output, stderr } = await on(300_000);
      const all = numbers(300_000);
      const half = 2 ** 19;
      expect(textOf(output)).toBe(all);
      expect(stderr.toString()).toBe(
        `${all.slice(0, half)}\n[${all.length - 2 * half} bytes left out]\n${all.slice(-half)}`,
      );
    });
  });
});

test.each([
  [
    'Exception in thread "main" java.lang.Error: x\n\tat Main.main(a.java:7)',
    'dir/a.java',
    'java.lang.Error: x at a.java:7',
  ],
  [
    "terminate called after throwing 'E'\n  what():  why",
    'a.cpp',
    "terminate called after throwing 'E' what():  why",
  ],
  ['panic: bad\n\nmain.main()\n\ta.go:4 +0x1d', 'a.go', 'panic: bad at a.go:4'],
])('a crash is found behind debugging output: %j', (crash, name, said) => {
  expect(complaintOf(Buffer.from(`${'debug\n'.repeat(500)}${crash}\n`), name)).toBe(said);
});
