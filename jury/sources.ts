// std.cpp, val.cpp and chk.cpp: their limits, and whether a setter has changed them.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../engine/base/encoding.js';
import { readSmallFile, sha256 } from '../engine/base/files.js';
import type { BatchPrograms, JuryProgram, JuryRole } from '../engine/problem/jury.js';
import type { Rules } from '../model/rules.js';
import { boundsOf } from '../model/subtasks.js';

const FILES = { solution: 'solutions/std.cpp', validator: 'validator/val.cpp', checker: 'checker/chk.cpp' };

/** Of every released version of each, without its limits. A checkout may edit the files, so they cannot vouch for themselves. */
const RELEASED_HASHES = {
  solution: ['149090322437c995'],
  validator: ['95047641c1c99086'],
  checker: ['a88656ebed58a88f'],
};

const BEGIN = '// BEGIN limits: written from problem.json';
const END = '// END limits';

function limitLines(role: 'solution' | 'validator', { limits, subtasks }: Rules): string[] {
  const { maxN, maxM, minW, maxW } = limits;
  if (role === 'solution') {
    return [
      `const int MAX_N = ${maxN}, MAX_M = ${boundsOf(limits).maxM};`,
      `const long long MAX_W = ${maxW};`,
    ];
  }
  const rows = subtasks.map((subtask) => {
    const bounds = boundsOf(limits, subtask);
    return `{${bounds.maxN}, ${bounds.maxM}, ${bounds.k === 'n' ? 'K_IS_N' : (bounds.k ?? 'ANY_K')}}`;
  });
  return [
    `const long long MAX_N = ${maxN}, MAX_M = ${maxM}, MIN_W = ${minW}, MAX_W = ${maxW};`,
    `const Subtask SUBTASKS[] = {${rows.join(', ')}};`,
  ];
}

/** Puts these lines between the marks, and changes nothing else. A setter's own program may do without the marks. */
function withBlock(text: string, lines: string[]): string {
  const begin = text.indexOf(BEGIN);
  const end = text.indexOf(END);
  if (begin < 0 || end < begin) return text;
  const lineEnd = /\r\n|\n|\r/.exec(text.slice(begin))?.[0] ?? '\n';
  return [text.slice(0, begin) + BEGIN, ...lines, text.slice(end)].join(lineEnd);
}

function isReleased(folder: string, role: JuryRole): boolean {
  const path = join(folder, FILES[role]);
  // A missing file rules on nothing, and is reported by whatever needs it.
  if (!existsSync(path)) return true;
  return RELEASED_HASHES[role].includes(sha256(withBlock(decodeText(readSmallFile(path)), [])).slice(0, 16));
}

/** The released validator and checker have twins in TypeScript that rule in their place, so a build never runs them. */
export function programsOf(folder: string, rules: Rules): BatchPrograms {
  const program = (role: JuryRole): JuryProgram => ({
    file: FILES[role],
    ...(role !== 'checker' && { rewrite: (text) => withBlock(text, limitLines(role, rules)) }),
    ...(isReleased(folder, role) && { portable: true, untried: true, std: '03' }),
  });
  const checker = program('checker');
  return {
    solution: { ...program('solution'), untried: true },
    validator: program('validator'),
    checker: checker.portable ? { ...checker, sameVerdictsAs: 'wcmp' } : checker,
  };
}
