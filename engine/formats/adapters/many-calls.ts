// One program that makes several calls: of all the validators, and with the arguments of each subtask in turn.
import { languageOf } from '../../judge/languages/languages.js';
import { includesOf } from '../../judge/source/lexer.js';
import type { Source } from '../../judge/source/source.js';
import type { Way } from '../../problem/jury.js';
import type { Convention } from '../../problem/schema.js';
import { asciiJson, cString, isC, isPython, part, pythonLines, type JudgeConvention } from './text.js';
import { includeIfAny, undefinitions, withMainNamed } from './enclosing.js';

export interface ManyCalls {
  validators: { source: Source; convention: Convention }[];
  alone: Way[];
  /** The way for each name that the judge may give after --group. */
  groups: [name: string, way: Way][];
  judge: JudgeConvention;
}

type Call = [validator: number, validStatus: number, args: string[]];

const MARK = 'Several calls of validators in one program.';

function callsOf({ validators }: ManyCalls, way: Way): Call[] {
  return way.flatMap((args, index): Call[] =>
    args ? [[index, validators[index].convention === 'icpc' ? 42 : 0, args]] : [],
  );
}

const CPP_WORDS =
  'new delete class this template public private operator try catch throw friend namespace'.split(' ');
const ALLOCATORS = ['malloc', 'calloc', 'realloc'];
const ANY_POINTER = `#include <stdlib.h>
struct roads_pointer { void* to; template <class T> operator T*() const { return (T*)to; } };
static inline roads_pointer roads_any(void* to) { roads_pointer made = {to}; return made; }`;

/** C leaves these words free, and converts void* by itself. */
function cAsCpp(text: string): string {
  return [
    ...CPP_WORDS.map((word) => `#define ${word} roads_${word}`),
    ...ALLOCATORS.map((name) => `#define ${name}(...) roads_any(${name}(__VA_ARGS__))`),
    text,
  ].join('\n');
}

/** The longest validator stays global. The others get a namespace each, so their headers are read first, outside it. */
function cValidators(sources: Source[]): string[] | undefined {
  const isForeign = (index: number): boolean => sources.length > 1 && sources[index].language.id === 'c';
  const texts = sources.map(({ text }, index) =>
    withMainNamed(isForeign(index) ? cAsCpp(text) : text, `roads_main${index}`),
  );
  if (!texts.every((text) => text !== undefined)) return undefined;
  const global = texts.indexOf(
    texts.reduce((longest, text) => (text.length > longest.length ? text : longest)),
  );
  const enclosed = [...texts.entries()].filter(([index]) => index !== global);
  const headers = new Set(
    [...texts.entries()]
      .filter(([index]) => index !== global || isForeign(index))
      .flatMap(([, text]) => includesOf(text))
      .map(({ name, quoted }) => (quoted ? `"${name}"` : `<${name}>`)),
  );
  const scopeOf = (index: number): string => (index === global ? '' : `roads_validator${index}::`);
  return [
    ...[...headers].flatMap(includeIfAny),
    ...(sources.some((_, index) => isForeign(index)) ? [ANY_POINTER] : []),
    ...enclosed.flatMap(([index, text]) => [
      `namespace roads_validator${index} {`,
      text,
      '}',
      ...undefinitions(text),
    ]),
    texts[global],
    '',
    ...undefinitions(texts[global]),
    'static int roads_run(int validator, int count, char** words) {',
    ...texts.map(
      (_, index) =>
        `    if (validator == ${index}) return ${scopeOf(index)}roads_main${index}(count, words);`,
    ),
    '    return -1;\n}',
  ];
}

function inC(options: ManyCalls): string[] | undefined {
  const validators = cValidators(options.validators.map(({ source }) => source));
  const ways = [
    ...options.alone.map((way) => ['0', way] as const),
    ...options.groups.map(([name, way]) => [cString(name), way] as const),
  ];
  const rows = ways.flatMap(([group, way], number) => {
    const calls = callsOf(options, way);
    return (calls.length > 0 ? calls : [[-1, 0, []] as Call]).map(
      ([validator, valid, args]) =>
        `    {${group}, ${number}, ${validator}, ${valid}, {${[...args.map(cString), 0].join(', ')}}},`,
    );
  });
  const mostWords = Math.max(...ways.flatMap(([, way]) => way.map((args) => args?.length ?? 0))) + 1;
  return (
    validators && [
      `// ${MARK}\nenum { ROADS_JUDGE_ICPC = ${Number(options.judge === 'icpc')}, ROADS_READS_GROUP = 1 };`,
      '#ifndef _GNU_SOURCE\n#define _GNU_SOURCE\n#endif',
      ...validators,
      `enum { ROADS_MOST_WORDS = ${mostWords} };`,
      'struct roads_call { const char* group; int way, validator, valid; const char* words[ROADS_MOST_WORDS]; };',
      'static const struct roads_call ROADS_CALLS[] = {',
      ...rows,
      '};',
      part('many-calls.hpp'),
    ]
  );
}

function inPython(options: ManyCalls): string[] {
  return [
    `# ${MARK}\nJUDGE_ICPC = ${Number(options.judge === 'icpc')}; READS_GROUP = 1`,
    `WAYS = ${asciiJson(options.alone.map((way) => callsOf(options, way)))}`,
    `GROUPS = dict(${asciiJson(options.groups.map(([name, way]) => [name, callsOf(options, way)]))})`,
    `SOURCES = [${options.validators.map(({ source }) => pythonLines(source.text)).join(', ')}]`,
    part('many-calls.py'),
  ];
}

/** Nothing unless all are C or C++ with a main that can be found, or all are Python. */
export function withManyCalls(options: ManyCalls): Source | undefined {
  const sources = options.validators.map(({ source }) => source);
  const lines = sources.every(isC) ? inC(options) : sources.every(isPython) ? inPython(options) : undefined;
  const language = sources.length > 1 && isC(sources[0]) ? languageOf('', 'cpp') : sources[0].language;
  return lines && { ...sources[0], language, text: lines.join('\n') };
}

/** Such a program, come back by an import, for another judge. It knows its own calls; its names of groups may be stale. */
export function manyCallsAgain(source: Source, judge: JudgeConvention): Source | undefined {
  const head = new RegExp(`^((?:#!.*\\n)?(?://|#) ${MARK}\\n.*JUDGE_ICPC = )\\d(.*READS_GROUP = )\\d`);
  const text = source.text.replace(
    head,
    (_, before: string, between: string) => `${before}${Number(judge === 'icpc')}${between}0`,
  );
  return head.test(source.text) ? { ...source, text } : undefined;
}
