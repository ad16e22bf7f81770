// Makes an interactor, or a checker that gives partial scores, rule in another judge's way, and on that judge's scale.
import type { Source } from '../../../judge/source/source.js';
import type { Curves } from '../../../problem/curves.js';
import type { Convention } from '../../../problem/schema.js';
import {
  asciiJson,
  cString,
  isC,
  isPython,
  part,
  pythonLines,
  withEntry,
  withoutReopening,
} from '../text.js';
import { includesOf } from '../../../judge/source/lexer.js';
import { pastedTestlib } from '../../../judge/source/testlib.js';
import { includeIfAny, undefinitions, withMainNamed } from '../enclosing.js';

export type RulingJudge = 'uoj' | 'polygon' | 'icpc';

export interface Translation {
  role: 'checker' | 'interactor';
  /** Rules after an interactor, in the same program. It is in the interactor's language. */
  checker?: { source: Source; convention: Convention };
  convention: Convention;
  args: string[];
  judge: RulingJudge;
  /** The points that the program gives for a whole test, where it may give fewer. */
  fullPoints?: number;
  curves?: Curves;
  /** Set where a partial score counts for nothing, and the judge would not see to that. */
  isWhole?: boolean;
}

/** The flags of an ICPC group, by which the adapter learns what a test is worth there. */
export const groupFlags = (points: number, isWhole: boolean): string =>
  `--worth=${points}${isWhole ? ' --whole' : ''}`;
export const GROUP_FLAG = /^--(worth=[\d.e+-]+|whole)$/;

const NAMES = ['testlib', 'exit-code', 'icpc', 'uoj', 'polygon'];
const constantOf = (name: string): string => `ROADS_${name.toUpperCase().replace('-', '_')}`;

/** An imported program may hold an adapter of an earlier export, which then runs inside this one. */
function renamer(text: string): (code: string) => string {
  let depth = 1;
  while (text.includes(`roads${depth}_`)) depth++;
  return (code) => code.replace(/\b(roads|ROADS)_/g, `$1${depth}_`);
}

/** The two share one testlib.h. The checker gets a namespace, so its headers are read before that opens. */
function checkerAfter(
  interactor: string,
  checker: string,
  renamed: (code: string) => string,
): string | undefined {
  const split = (text: string): [testlib: string, rest: string] => {
    const { start, end } = pastedTestlib(text) ?? { start: 0, end: 0 };
    return [text.slice(start, end), text.slice(0, start) + text.slice(end)];
  };
  const [testlib, own] = split(checker);
  const named = withMainNamed(own, renamed('roads_main'));
  return (
    named &&
    [
      ...undefinitions(split(interactor)[1]),
      renamed(part('ruling/redirect.hpp')),
      pastedTestlib(interactor) ? '' : testlib,
      ...includesOf(own)
        .map(({ name, quoted }) => (quoted ? `"${name}"` : `<${name}>`))
        .flatMap(includeIfAny),
      renamed('namespace roads_checker {'),
      named,
      '}',
      ...undefinitions(own),
      renamed(
        'static int roads_check(int count, char** words) { return roads_checker::roads_main(count, words); }\n',
      ),
    ].join('\n')
  );
}

function inC(
  text: string,
  { role, convention, args, judge, fullPoints = 0, curves = {}, isWhole, checker }: Translation,
): string | undefined {
  const renamed = renamer(text + (checker?.source.text ?? ''));
  const body = withEntry(text, renamed('ROADS_ENTER'));
  const joined = checker ? checkerAfter(text, checker.source.text, renamed) : '';
  if (body === undefined || joined === undefined) return undefined;
  const corners = Object.entries(curves).flatMap(([id, curve]) =>
    curve.map((corner) => `{${[id, ...corner].join(', ')}}`),
  );
  const settings = [
    ...NAMES.map((name, index) => `#define ${constantOf(name)} ${index}`),
    `#define ROADS_OWN ${constantOf(convention)}`,
    `#define ROADS_JUDGE ${constantOf(judge)}`,
    `#define ROADS_HAS_CHECKER ${checker ? 1 : 0}`,
    `#define ROADS_CHECKER ${constantOf(checker?.convention ?? 'testlib')}`,
    `#define ROADS_FULL ${fullPoints}`,
    `#define ROADS_WHOLE ${isWhole ? 1 : 0}`,
    `#define ROADS_MOST_WORDS ${8 + args.length}`,
    `static const double ROADS_CORNERS[][3] = {${[...corners, '{0, 0, 0}'].join(', ')}};`,
  ];
  const parts = ['held', 'curves', 'ruling', role, 'redirect'].map((name) => part(`ruling/${name}.hpp`));
  const words = `${renamed('static const char* const ROADS_ARGS[]')} = {${[...args.map(cString), 0].join(', ')}};`;
  return [words, renamed([...settings, part('common.hpp'), ...parts].join('\n')), body, joined].join('\n');
}

function inPython(
  text: string,
  { role, convention, args, judge, fullPoints = 0, curves = {}, isWhole, checker }: Translation,
): string {
  return [
    `ROLE, OWN, JUDGE, FULL, WHOLE, ARGS = ${asciiJson([role, convention, judge, fullPoints, isWhole ? 1 : 0, args])}`,
    `CURVES = ${asciiJson(curves)}`,
    `SOURCE = ${pythonLines(text)}`,
    `CHECKER, CHECKER_SOURCE = ${asciiJson(checker?.convention ?? '')}, ${pythonLines(checker?.source.text ?? '')}`,
    part('ruling/ruling.py'),
  ].join('\n');
}

/** Nothing where its language has no adapter, or its main cannot be found. */
export function withRulingAdapter(source: Source, translation: Translation): Source | undefined {
  const text = (isC(source) ? inC : isPython(source) ? inPython : undefined)?.(source.text, translation);
  return text === undefined ? undefined : withoutReopening({ ...source, text });
}
