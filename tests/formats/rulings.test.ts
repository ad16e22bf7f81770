// One table of replies, against every place that reads a checker's or an interactor's.
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { adapted } from '../../engine/formats/adapters/adapter.js';
import { withRulingAdapter } from '../../engine/formats/adapters/ruling/ruling.js';
import { languageOf } from '../../engine/judge/languages/languages.js';
import { JuryError } from '../../engine/problem/jury.js';
import { rulingOf } from '../../engine/programs/ruling.js';
import { newFolder, put, read } from '../support/roads.js';
import { describeWith } from '../support/tools.js';

const FAULT = 'fault';

/** The exit code and what is said, then the share by each convention. For icpc, what is said is score.txt. */
const REPLIES = [
  { code: 0, said: 'ok fine', testlib: 1, interactor: 1, 'exit-code': 1, icpc: FAULT },
  { code: 0, said: '  ok', testlib: 1, interactor: 1, 'exit-code': 1 },
  { code: 0, said: '', testlib: FAULT, interactor: 1, 'exit-code': 1 },
  { code: 0, said: 'okay', testlib: FAULT, interactor: 1, 'exit-code': 1 },
  { code: 0, said: 'wrong answer no', testlib: 0, interactor: 0, 'exit-code': 1 },
  { code: 0, said: 'FAIL the jury', testlib: FAULT, interactor: FAULT, 'exit-code': 1 },
  { code: 0, said: 'points 0.5', testlib: 0.5, interactor: 0.5, 'exit-code': 1 },
  { code: 0, said: 'partially correct', testlib: FAULT, interactor: FAULT, 'exit-code': 1 },
  { code: 1, said: 'wrong answer no', testlib: 0, interactor: 0, 'exit-code': 0, icpc: FAULT },
  { code: 1, said: 'differs', testlib: 0, interactor: 0, 'exit-code': 0 },
  { code: 1, said: '', testlib: FAULT, interactor: 0, 'exit-code': 0 },
  { code: 1, said: 'ok', testlib: FAULT, interactor: FAULT, 'exit-code': 0 },
  { code: 1, said: 'FAIL', testlib: FAULT, interactor: FAULT, 'exit-code': 0 },
  { code: 1, said: 'points 1 and 4 coincide', testlib: FAULT, interactor: FAULT, 'exit-code': 0 },
  { code: 1, said: 'partially correct', testlib: FAULT, interactor: FAULT, 'exit-code': 0 },
  { code: 2, said: 'wrong output format', testlib: 0, interactor: 0, 'exit-code': 0 },
  { code: 4, said: 'extra', testlib: 0, interactor: 0, 'exit-code': 0 },
  { code: 8, said: 'unexpected eof', testlib: 0, interactor: 0, 'exit-code': 0 },
  { code: 3, said: 'wrong answer', testlib: FAULT, interactor: FAULT, 'exit-code': FAULT },
  { code: 5, said: 'differs', testlib: FAULT, interactor: FAULT, 'exit-code': FAULT },
  { code: 7, said: 'points 0.25 some', testlib: 0.25, interactor: 0.25, 'exit-code': 0.25 },
  { code: 7, said: 'points 2', testlib: FAULT, interactor: FAULT, 'exit-code': FAULT },
  { code: 7, said: 'points many', testlib: FAULT, interactor: FAULT, 'exit-code': FAULT },
  { code: 42, said: '', testlib: FAULT, 'exit-code': FAULT, icpc: 1 },
  { code: 42, said: ' ', icpc: 1 },
  { code: 42, said: '0.5', icpc: 0.5 },
  { code: 42, said: '0', icpc: 0 },
  { code: 42, said: '2', icpc: FAULT },
  { code: 43, said: '1', icpc: 0 },
];

/** Without partial scores, points are a fault, and a score file is passed over. */
function wanted(convention, hasPoints) {
  return REPLIES.filter((reply) => convention in reply).map(({ code, said, [convention]: share }) => {
    const whole = code === 42 && convention === 'icpc' ? 1 : share > 0 && share < 1 ? FAULT : share;
    return { code, said, share: hasPoints ? share : whole };
  });
}

const withShares = (replies, shareOf) => replies.map((reply) => ({ ...reply, share: shareOf(reply) }));

test.each(
  ['testlib', 'interactor', 'exit-code', 'icpc'].flatMap((convention) => [
    [convention, 1],
    [convention, undefined],
  ]),
)('the judge reads %s with fullPoints %s', (convention, fullPoints) => {
  const isInteractor = convention === 'interactor';
  const runner = {
    title: isInteractor ? 'interactor' : 'checker',
    program: { convention: isInteractor ? 'testlib' : convention, fullPoints },
    fault: (what) => new JuryError(what),
  };
  const shareOf = ({ code, said }) => {
    const files = new Map([['score.txt', said]]);
    try {
      const ruling = rulingOf(runner, {
        exitCode: code,
        stderr: Buffer.from(said),
        stdout: Buffer.alloc(0),
        files,
      });
      return ruling.fraction ?? Number(ruling.verdict === 'AC');
    } catch (error) {
      if (error instanceof JuryError) return FAULT;
      throw error;
    }
  };
  const replies = wanted(convention, fullPoints);
  expect(withShares(replies, shareOf)).toEqual(replies);
});

/** Each replies as its input says: the exit code, and on the next line the text. */
const PROGRAMS = {
  c: (stream) => `#include <stdio.h>
int main(int argc, char** argv) {
  int code, byte;
  FILE *input = fopen(argv[1], "r"), *told = ${stream === 'stderr' ? 'stderr' : 'fopen("./score.txt", "w")'};
  if (fscanf(input, "%d%*c", &code) != 1) return 99;
  while ((byte = fgetc(input)) != EOF) fputc(byte, told);
  fflush(told);
  return code;
}`,
  py: (stream) => `import sys
code, said = open(sys.argv[1]).read().split('\\n')
${stream === 'stderr' ? 'sys.stderr' : "open('./score.txt', 'w')"}.write(said)
sys.exit(int(code))`,
  pas: () => `var input: text; code: longint; said: string;
begin assign(input, paramstr(1)); reset(input); readln(input, code); read(input, said); write(stderr, said); halt(code) end.`,
};

/** Past any shim, which costs more than the run. */
const python = () => `${spawnSync('python3', ['-c', 'import sys; print(sys.executable)']).stdout}`.trim();

/** UOJ reads the first word and Polygon the exit code, so the two must agree. */
function shareOnTestlib(code, said) {
  const [word, points] = said.trim().split(/\s+/);
  const shares = { '0 ok': 1, '1 wrong': 0, '3 FAIL': FAULT, '7 points': Number(points) };
  return shares[`${code} ${word}`] ?? `exit ${code}: ${said}`;
}

function judged(extension, text, isIcpc) {
  const cwd = newFolder();
  const name = `main.${extension}`;
  put(cwd, name, text);
  const [compiler, ...flags] = { c: ['gcc', '-o', 'main'], pas: ['fpc'], py: ['true'] }[extension];
  expect(spawnSync(compiler, [...flags, name], { cwd }).status).toBe(0);
  const [command, ...lead] = extension === 'py' ? [python(), '-IOS', name] : ['./main'];
  const score = put(cwd, 'feedback/score.txt', '');
  return ({ code, said }) => {
    put(cwd, 'input', `${code}\n${said}`);
    rmSync(score, { force: true });
    const errors = openSync(join(cwd, 'errors'), 'w');
    const args = [...lead, 'input', 'input', isIcpc ? 'feedback' : 'input'];
    const { status } = spawnSync(command, args, { cwd, stdio: ['ignore', 'ignore', errors] });
    closeSync(errors);
    if (!isIcpc) return shareOnTestlib(status, read(cwd, 'errors'));
    return { 42: existsSync(score) ? Number(read(score)) : 1, 43: 0 }[status] ?? FAULT;
  };
}

function sourceOf(extension, convention) {
  const name = `chk.${extension}`;
  const text = PROGRAMS[extension](convention === 'icpc' ? 'score' : 'stderr');
  return { name, language: languageOf(name), text };
}

const inBothLanguages = (rows) => ['c', 'py'].flatMap((extension) => rows.map((row) => [extension, ...row]));

function checkAdapter(extension, convention, judge) {
  const adaptation = { role: 'checker', convention, judge, args: [], groups: [] };
  const { text } = adapted(sourceOf(extension, convention), adaptation);
  const replies = wanted(convention, false);
  expect(withShares(replies, judged(extension, text, judge === 'icpc'))).toEqual(replies);
}

describeWith(['gcc', 'python3'], 'an adapter', () => {
  test.each(
    inBothLanguages([
      ['testlib', 'icpc'],
      ['exit-code', 'icpc'],
      ['exit-code', 'testlib'],
      ['icpc', 'testlib'],
    ]),
  )('in %s reads %s for %s', checkAdapter);

  test.each(
    inBothLanguages([
      ['testlib', 'icpc', 1],
      ['interactor', 'uoj', 1],
      ['interactor', 'icpc', undefined],
      ['exit-code', 'uoj', 1],
      ['icpc', 'uoj', 1],
    ]),
  )('with scores in %s reads %s for %s, with fullPoints %s', (extension, convention, judge, fullPoints) => {
    const isInteractor = convention === 'interactor';
    const { text } = withRulingAdapter(sourceOf(extension, convention), {
      role: isInteractor ? 'interactor' : 'checker',
      convention: isInteractor ? 'testlib' : convention,
      args: [],
      judge,
      fullPoints,
    });
    const replies = wanted(convention, fullPoints);
    expect(withShares(replies, judged(extension, text, judge === 'icpc'))).toEqual(replies);
  });
});

describeWith(['gcc'], 'an adapter that holds stderr in memory', () =>
  test('bears a program that reopens it, as some versions of testlib do', () => {
    const source = sourceOf('c', 'testlib');
    source.text = source.text.replace('fflush(told);', 'if (!freopen(NULL, "wb", told)) return 3;');
    const translation = { role: 'checker', convention: 'testlib', args: [], judge: 'icpc' };
    expect(judged('c', withRulingAdapter(source, translation).text, true)({ code: 0, said: 'ok' })).toBe(1);
  }),
);

describeWith(['fpc'], 'an adapter in Pascal', () =>
  test('reads the exit code', () => checkAdapter('pas', 'exit-code', 'testlib')),
);
