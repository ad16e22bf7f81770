// Makes a validator or checker answer to another judge's convention, inside its own source: UOJ lets a checker
// start no process, and an importer runs no script.
import { type Source } from '../../judge/source/source.js';
import type { Convention } from '../../problem/schema.js';
import { pascalCheckerWithVerdictWord } from './pascal.js';
import {
  asciiJson,
  cString,
  isC,
  isPython,
  part,
  pythonLines,
  withEntry,
  type JudgeConvention,
} from './text.js';

/** How a program wants to be called. */
export interface Calling {
  convention: Convention;
  args: string[];
  /** What a validator gets in place of `--group NAME`. */
  groups: [name: string, args: string[]][];
}

export interface Adaptation extends Calling {
  role: 'validator' | 'checker';
  judge: JudgeConvention;
}

const BEGIN = 'BEGIN adapter for';
const END = 'END adapter';

const ENTRY = / ROADS_ENTER\(\w+, \w+, main\([\w, ]*\)\)/g;

function partsFor({ role, convention, judge }: Adaptation): string[] {
  if (role === 'validator' || convention === judge) return [role];
  return [
    judge === 'icpc' ? 'output-as-file' : 'verdict-first',
    `${convention === 'exit-code' ? convention : role}-for-${judge}`,
  ];
}

function adaptedC(text: string, adaptation: Adaptation): string[] | undefined {
  const { role, convention, judge, args, groups } = adaptation;
  const body = withEntry(text, 'ROADS_ENTER');
  if (!body) return undefined;
  const row = (words: string[]): string => [...words.map(cString), 0].join(', ');
  const rows = groups.map(([name, words]) => `${row([name, ...words])},\n    `).join('');
  return [
    `#define ROADS_MOST_WORDS ${64 + args.length + Math.max(0, ...groups.map(([, words]) => words.length))}`,
    `static const char* const ROADS_ARGS[] = {${row(args)}};`,
    ...(role === 'validator'
      ? [
          `enum { ROADS_OWN_ICPC = ${Number(convention === 'icpc')}, ROADS_JUDGE_ICPC = ${Number(judge === 'icpc')} };`,
          `static const char* const ROADS_GROUPS[] = {\n    ${rows}0};`,
        ]
      : []),
    part('common.hpp'),
    `${partsFor(adaptation)
      .map((name) => part(`${name}.hpp`))
      .join('\n')}// ${END}`,
    body,
  ];
}

function adaptedPython(text: string, { role, convention, judge, args, groups }: Adaptation): string[] {
  const flags = [role === 'checker', convention === 'exit-code', convention === 'icpc', judge === 'icpc'].map(
    Number,
  );
  return [
    `IS_CHECKER, BY_EXIT_CODE, OWN_ICPC, JUDGE_ICPC = ${flags.join(', ')}`,
    `ARGS, GROUPS = ${asciiJson(args)}, dict(${asciiJson(groups)})`,
    `SOURCE = ${pythonLines(text)}`,
    part('adapter.py'),
  ];
}

/** The source with its adapter, or nothing where its language has none or its main cannot be found. */
export function adapted(source: Source, adaptation: Adaptation): Source | undefined {
  const { role, convention, judge, args, groups } = adaptation;
  if (source.language.id === 'pascal') {
    const isPossible =
      role === 'checker' && convention === 'exit-code' && judge === 'testlib' && args.length === 0;
    const text = isPossible && pascalCheckerWithVerdictWord(source.text);
    return text ? { ...source, text } : undefined;
  }
  const lines = (isC(source) ? adaptedC : isPython(source) ? adaptedPython : undefined)?.(
    source.text,
    adaptation,
  );
  const record = `${isC(source) ? '//' : '#'} ${BEGIN} ${asciiJson({ convention, args, groups })}`;
  return lines && { ...source, text: [record, ...lines].join('\n') };
}

/** The program inside a source that an earlier export adapted, as after an import. Adapters do not nest. */
export function unadapted(source: Source): { source: Source; calling: Calling } | undefined {
  const record = new RegExp(`^(?:#!.*\\n)?(?://|#) ${BEGIN} (.*)`).exec(source.text)?.[1];
  const inner = (isC(source) ? new RegExp(`^// ${END}\\n([^]*)`, 'm') : /^SOURCE = (\[\n[^]*?\n\])$/m).exec(
    source.text,
  )?.[1];
  if (!record || !inner) return undefined;
  try {
    const text = isC(source) ? inner.replace(ENTRY, '') : (JSON.parse(inner) as string[]).join('\n');
    const { convention, args, groups } = JSON.parse(record) as Calling;
    return { source: { ...source, text }, calling: { convention, args: [...args], groups: [...groups] } };
  } catch {
    return undefined;
  }
}
