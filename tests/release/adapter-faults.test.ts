// Each adapter is packaged once as it is and once with a fault planted in its text.
import { expect, test, vi } from 'vitest';
import { CallMemo } from '../../engine/verify/rehearsal/call-memo.js';
import { withRehearsed } from '../../engine/verify/rehearsal/package.js';
import { twiceProblem } from '../support/twice.js';
import { opened } from '../support/workspace.js';

const plant = vi.hoisted(() => ({ fault: undefined }));

vi.mock('../../engine/formats/export/export.js', async (original) => {
  const real = await original();
  const layOut = async (format, context) => {
    const layout = await real.layOut(format, context);
    for (const [name, data] of plant.fault ? layout.files : []) {
      if (/\.(cpp|py|pas)$/.test(name)) layout.files.set(name, String(data).replace(...plant.fault));
    }
    return layout;
  };
  return { ...real, layOut };
});

const inC = (body) =>
  `#include <stdio.h>\n#include <stdlib.h>\nint a, b = -1;\nint main(int argc, char** argv) { ${body} }\n`;
const SAME = (output, answer) =>
  `fscanf(${output}, "%d", &a); fscanf(fopen(argv[${answer}], "r"), "%d", &b);`;
const SOURCES = {
  'valid.cpp': inC('return scanf("%d", &a) != 1;'),
  'valid42.cpp': inC('return scanf("%d", &a) == 1 ? 42 : 43;'),
  'testlib.cpp': inC(
    `${SAME('fopen(argv[2], "r")', 3)} fputs(a == b && argc == 4 ? "ok" : "wrong answer", stderr); return a != b;`,
  ),
  'args.cpp': inC(
    `${SAME('fopen(argv[2], "r")', 3)} if (argc != 5) abort(); fputs(a == b ? "ok" : "wrong answer", stderr); return a != b;`,
  ),
  'silent.cpp': inC(`${SAME('fopen(argv[2], "r")', 3)} return a != b;`),
  'icpc.cpp': inC(`${SAME('stdin', 2)} return a == b ? 42 : 43;`),
  'files.cpp': inC(
    'freopen("a.in", "r", stdin); freopen("a.out", "w", stdout); scanf("%d", &a); printf("%d", 2 * a);',
  ),
  'icpc.py':
    'import sys\nsys.exit(42 if sys.stdin.read().split() == open(sys.argv[2]).read().split() else 43)',
  'silent.pas':
    'var f, g: text; a, b: string; begin assign(f, paramstr(2)); reset(f); readln(f, a); assign(g, paramstr(3)); reset(g); readln(g, b); halt(ord(a <> b)) end.',
  'files.py': 'open("a.out", "w").write(str(2 * int(input())))',
  'v.ctd': 'INT(1, 9) NEWLINE',
};
const as = (file, convention) => ({ file, convention });
const ICPC_CHECKER = { checker: as('icpc.cpp', 'icpc') };
const SILENT_CHECKER = { checker: as('silent.cpp', 'exit-code') };

async function faultsIn(format, folder, fault) {
  const workspace = await opened(folder);
  const { problem, jury, judge, warn } = workspace;
  const bench = { problem, jury, judge, warn, jobs: 2, tests: await workspace.tests() };
  plant.fault = fault;
  return withRehearsed(format, bench, await CallMemo.of(bench, true), ({ faults, unfit }) =>
    [faults.checker ?? [], ...unfit.values()].flat(),
  );
}

test.each([
  [
    'validator.hpp',
    'qoj',
    { validator: as('valid42.cpp', 'icpc') },
    ['(valid ? 0 : 3)', '(valid ? 3 : 3)'],
    /is invalid/,
  ],
  [
    'validator.hpp',
    'icpc',
    { validator: 'valid.cpp' },
    ['(valid ? 42 : 43)', '42'],
    /accepts an empty and a garbage input/,
  ],
  [
    'checker.hpp',
    'polygon',
    { checker: { file: 'args.cpp', args: ['x'] } },
    ['i <= 3', 'i <= 2'],
    /the checker failed/,
  ],
  ['common.hpp', 'qoj', ICPC_CHECKER, ['roads_prepare(*argc, argv);', ''], /chk/],
  [
    'checker-for-testlib.hpp',
    'qoj',
    ICPC_CHECKER,
    ['status == 42, status == 43', '1, 0'],
    /accepts an empty output/,
  ],
  ['verdict-first.hpp', 'qoj', ICPC_CHECKER, ['"ok   ', '"fine '], /must start stderr with "ok"/],
  [
    'checker-for-icpc.hpp',
    'icpc',
    { checker: 'testlib.cpp' },
    ['status == 0 ? 42', 'status == 0 ? 43'],
    /rejects the answer/,
  ],
  [
    'output-as-file.hpp',
    'domjudge',
    { checker: 'testlib.cpp' },
    ['roads_add(argv[2])', 'roads_add(argv[1])'],
    /rejects the answer/,
  ],
  [
    'exit-code-for-testlib.hpp',
    'qoj',
    SILENT_CHECKER,
    ['roads_rule(status == 0,', 'roads_rule(1,'],
    /accepts an empty output/,
  ],
  ['exit-code-for-icpc.hpp', 'icpc', SILENT_CHECKER, ['status == 0 ? 42', 'status == 0 ? 0'], /not 42 or 43/],
  [
    'pascal-runtime.ts',
    'qoj',
    { checker: as('silent.pas', 'exit-code') },
    ["'ok ", "'ko "],
    /must start stderr with "ok"/,
  ],
  ['adapter.py', 'icpc', {}, ['(42 if valid else 43)', '43'], /is invalid/],
  [
    'adapter.py',
    'icpc',
    {},
    ['[test, output, answer])', '[test, answer, answer])'],
    /accepts an empty output/,
  ],
  [
    'adapter.py',
    'qoj',
    { checker: as('icpc.py', 'icpc') },
    ["[test, answer, './']", "[test, test, './']"],
    /rejects the answer/,
  ],
  [
    'many-calls.hpp',
    'qoj',
    { validator: 'valid.cpp', otherValidators: ['v.ctd'] },
    ['status == call->valid', 'status != call->valid'],
    /is invalid/,
  ],
  ['many-calls.py', 'qoj', { otherValidators: ['v.ctd'] }, ['os.lseek(0, 0, os.SEEK_SET)', ''], /is invalid/],
  [
    'streams.hpp',
    'qoj',
    { solution: { file: 'files.cpp', io: { input: 'a.in', output: 'a.out' } } },
    ['FILE* freopen(', 'FILE* unused('],
    /gets \w+ on/,
  ],
  [
    'streams.py',
    'qoj',
    { solution: { file: 'files.py', io: { output: 'a.out' } } },
    ['os.dup(answer[0])', 'os.dup(1)'],
    /gets WA on/,
  ],
])('a fault in %s is found in the %s zip', async (_, format, programs, fault, found) => {
  const folder = twiceProblem({ programs }, SOURCES);
  expect(await faultsIn(format, folder)).toEqual([]);
  expect(await faultsIn(format, folder, fault)).toEqual([expect.stringMatching(found)]);
});
