import { describe, expect, test } from 'vitest';
import { textOf } from '../../engine/base/data.js';
import { talkingOnStdin } from '../../engine/judge/source/testlib.js';
import { statementsOf } from '../../engine/statement/read.js';
import { ASK, DOUBLE, inC, RULE, talkingProblem } from '../support/dialogues.js';
import { scoreIn, zipOf } from '../support/kinds.js';
import { icpc, imported, polygon, source, TWICE, uoj } from '../support/packages.js';
import { read, roads } from '../support/roads.js';
import { describeWith, testsThatRunPrograms } from '../support/tools.js';
import { opened } from '../support/workspace.js';

const programTest = testsThatRunPrograms();

const outcomeOf = async (folder, body, options = {}) =>
  (await scoreIn(folder, 's.c', inC(body), options)).tests[0];
const ENDLESS = 'for (;;) puts("1");';

describe.each([
  ['joined by pipes', {}],
  ['recorded', { test: '1' }],
])('%s', (_, options) => {
  programTest.each([
    ['is right', DOUBLE, 'AC', /^$/],
    ['is wrong', 'puts("7");', 'WA', /not twice/],
    ['says nothing', '', 'WA', /not twice/],
    ['never flushes', 'scanf("%d", &n); printf("%d\\n", 2 * n); scanf("%d", &n);', 'TLE', /flush the output/],
    [
      'crashes after a wrong reply',
      'puts("7"); fflush(stdout); while (getchar() != EOF); abort();',
      'RE',
      /SIGABRT; the interactor says: not twice/,
    ],
    ['exits 1 after the right one', `${DOUBLE} return 1;`, 'RE', /exit code 1$/],
    ['floods', ENDLESS, 'TLE', /time/],
    [
      'writes on after the interactor has gone',
      `${DOUBLE} while (getchar() != EOF); return puts("bye") < 0 || fflush(stdout);`,
      'AC',
      /^$/,
    ],
  ])('a solution that %s', async (_, body, verdict, message) =>
    expect(await outcomeOf(talkingProblem(), body, options)).toMatchObject({
      verdict,
      message: expect.stringMatching(message),
    }),
  );

  programTest.each([
    ['both only write', 'for (;;) puts("1");', ENDLESS, 'TLE', /without reading|time/],
    [
      'the interactor spins',
      'for (volatile int i = 0;; i++);',
      '',
      'TLE',
      /interactor used more than 300 ms/,
    ],
    ['the interactor sleeps', 'pause();', '', 'TLE', /interactor was still waiting/],
    ['the interactor is slow to reply', `usleep(400000); ${ASK}${RULE}`, DOUBLE, 'AC', /^$/],
    [
      'the interactor writes much to one that has gone',
      `for (n = 0; n < 200000; n++) if (puts("1") < 0) abort(); ${RULE}`,
      '',
      'WA',
      /not twice/,
    ],
  ])('%s', async (_, interactor, body, verdict, message) =>
    expect(await outcomeOf(talkingProblem(interactor), body, options)).toMatchObject({
      verdict,
      message: expect.stringMatching(message),
    }),
  );
});

programTest("an interactor's crash is the jury's fault, whatever the solution did", async () => {
  for (const body of [DOUBLE, 'abort();'])
    await expect(outcomeOf(talkingProblem(`${ASK} raise(SIGSEGV);`), body)).rejects.toThrow(
      /jury fault: i.c: the interactor failed: .*SIGSEGV/,
    );
});

programTest('a test is shown as its dialogue, at --jobs 1 too', async () => {
  const { stdout, code } = await roads(['judge', 'main.c', '--test', '3', '--jobs', '1'], {
    cwd: talkingProblem(),
  });
  expect([code, stdout]).toEqual([0, expect.stringContaining('from it):\n< 3\n> 6\n')]);
});

describeWith(['bwrap'], 'a confined solution', () =>
  programTest("finds the test's input nowhere", async () => {
    const search = `import glob, os, sys
paths = [path for pattern in ('*', '/scratch/*', '/program/**', '/proc/*/cwd/*', '/proc/*/root/scratch/*') for path in glob.glob(pattern, recursive=True)]
def holds(path):
    try: return b'the-' + b'secret' in open(path, 'rb').read() and 'main.pyc' not in path
    except OSError: return False
def is_open(fd):
    try: return os.fstat(fd) and True
    except OSError: return False
print([path for path in paths if holds(path)], list(filter(is_open, range(3, 256))), file=sys.stderr)
${TWICE}`;
    const { verdict, trace } = await scoreIn(talkingProblem(), 's.py', search, { test: '1' });
    expect([verdict, textOf(trace.stderr)]).toEqual(['AC', '[] []\n']);
  }),
);

programTest(
  "a sample's dialogue goes into the statement: the main solution's, or a written one",
  async () => {
    const statementOf = async (changes, files = {}) => {
      const folder = talkingProblem(
        undefined,
        { programs: { solution: 'main.c' }, ...changes },
        { 'statement/en.md': '{{samples}}', ...files },
      );
      const workspace = await opened(folder);
      return statementsOf(workspace.problem, workspace.jury, await workspace.tests())[0].markdown;
    };
    const written = { places: [{ shown: { dialogue: 'talk.txt' } }] };
    expect(await statementOf({})).toMatch(/### Interaction 1\n\n```\w*\nInput: {2}1\nOutput: 2\n```/);
    expect(await statementOf(written, { 'talk.txt': '<21\r\n>42\r\n' })).toContain(
      'Input:  21\nOutput: 42\n',
    );
    await expect(statementOf(written, { 'talk.txt': '<21\n42\n' })).rejects.toThrow(
      /talk.txt:2: expected "<"/,
    );
  },
);

programTest('a main solution that the interactor rejects stops the build', async () => {
  const workspace = await opened(
    talkingProblem(undefined, { programs: { solution: 'main.c' } }, { 'main.c': inC('') }),
  );
  await expect(workspace.tests()).rejects.toThrow(/the main solution gets WA: not twice/);
});

test("UOJ's call of registerTestlibCmd is turned to stdin, once", () => {
  const turned = talkingOnStdin(
    '// registerTestlibCmd(a, b)\nint main(int c, char** v) { registerTestlibCmd(c, v); }',
  );
  expect(turned).toBe(
    '// registerTestlibCmd(a, b)\nint main(int c, char** v) { (v[2] = v[1], registerTestlibCmd(c, v), ouf.init(stdin, _output)); }',
  );
  expect(talkingOnStdin(turned)).toBe(turned);
});

const PYTHON =
  'import sys\nn = int(open(sys.argv[1]).read())\nprint(n, flush=True)\nreply = sys.stdin.readline()\nright = reply.strip() == str(2 * n)\n';

programTest.each([
  [
    'UOJ',
    uoj('interaction_mode on', {
      'interactor.py': `${PYTHON}sys.stderr.write("ok" if right else "wrong answer")`,
      'std.py': TWICE,
    }),
  ],
  [
    'ICPC',
    icpc('validation: custom interactive', {
      'output_validators/v.py': `${PYTHON}sys.exit(42 if right else 43)`,
      'submissions/accepted/a.py': TWICE,
      '.timelimit': undefined,
      'data/secret/b/1.ans': undefined,
    }),
  ],
  [
    'Polygon',
    polygon({
      checker: `<checker type="testlib">${source('c.py')}</checker>`,
      assets: `<interactor>${source('i.py')}</interactor>`,
      files: {
        'i.py': `${PYTHON}open(sys.argv[2], "w").write(str(right))`,
        'c.py': 'import sys\nsys.exit(open(sys.argv[2]).read() != "True")\n',
      },
    }),
  ],
])("%s's interactor rules alike as imported, and as the one interactor of QOJ's zip", async (_, files) => {
  const { folder } = await imported(files);
  const { path } = await zipOf(folder, 'qoj');
  const again = await imported(path);
  expect(read(again.folder, 'problem.json')).not.toContain('"checker"');
  for (const each of [folder, again.folder])
    expect([
      (await scoreIn(each, 'a.py', TWICE)).verdict,
      (await scoreIn(each, 'b.py', 'print(0)')).verdict,
    ]).toEqual(['AC', 'WA']);
});

test.each([
  [{ interactor: undefined }, /programs.checker: expected this key/],
  [{ interactor: { file: 'i.c', convention: 'icpc' }, checker: 'wcmp' }, /programs.checker: expected none/],
  [{ grader: { folder: '.', token: 'x' } }, /token: expected none/],
])('the programs %j are refused', (programs, message) =>
  expect(opened(talkingProblem(undefined, { programs }))).rejects.toThrow(message),
);
