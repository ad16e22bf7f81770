import { join } from 'node:path';
import { decodeText } from '../engine/core/encoding.js';
import { UserError } from '../engine/core/errors.js';
import { readSmallFile, writeAtomic } from '../engine/core/files.js';
import { JURY_SOURCES, type Problem } from '../engine/core/problem.js';
import type { Rules } from '../engine/core/schema.js';
import { boundsOf } from '../model/subtasks.js';

export type JuryProgram = keyof typeof JURY_SOURCES;
export type JurySources = Record<JuryProgram, string>;

const BEGIN = '// BEGIN limits: written from problem.json';
const END = '// END limits';

function limitLines(program: JuryProgram, { limits, subtasks }: Rules): string[] {
  const { maxN, maxM, minW, maxW } = limits;
  if (program === 'std') {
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

function withLimits(program: JuryProgram, text: string, rules: Rules): string {
  const [begin, end] = [text.indexOf(BEGIN), text.indexOf(END)];
  if (begin >= 0 && end > begin) {
    return [text.slice(0, begin) + BEGIN, ...limitLines(program, rules), text.slice(end)].join('\n');
  }
  // A setter's own std.cpp may do without the block. A validator without it would drift from problem.json.
  if (program !== 'val') return text;
  throw new UserError(`${JURY_SOURCES.val}: put back the lines "${BEGIN}" and "${END}"`);
}

function storedSource(problem: Problem, program: JuryProgram): string {
  return decodeText(readSmallFile(join(problem.folder, JURY_SOURCES[program])));
}

/** std.cpp, val.cpp and chk.cpp as a judge gets them: with the limits of problem.json and LF line ends. */
export function jurySources(problem: Problem): JurySources {
  const read = (program: JuryProgram): string => withLimits(program, storedSource(problem, program), problem);
  return { std: read('std'), val: read('val'), chk: read('chk') };
}

/** Brings the limits in the stored C++ files up to date, and returns the files that changed. */
export function refreshJurySources(problem: Problem): string[] {
  const changed: string[] = [];
  for (const program of problem.editable ? (['std', 'val'] as const) : []) {
    const stored = storedSource(problem, program);
    const current = withLimits(program, stored, problem);
    if (current === stored) continue;
    writeAtomic(join(problem.folder, JURY_SOURCES[program]), current);
    changed.push(JURY_SOURCES[program]);
  }
  return changed;
}
