// Makes a program that may give partial scores rule in another judge's way, and on that judge's scale.
import type { Source } from '../../../judge/source/source.js';
import type { Convention } from '../../../problem/schema.js';
import { asciiJson, cString, isC, isPython, part, pythonLines, withEntry } from '../text.js';

export type RulingJudge = 'uoj' | 'polygon' | 'icpc';

export interface Translation {
  convention: Convention;
  args: string[];
  judge: RulingJudge;
  /** The points that the program gives for a whole test, where it may give fewer. */
  fullPoints?: number;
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

function inC(
  text: string,
  { convention, args, judge, fullPoints = 0, isWhole }: Translation,
): string | undefined {
  const renamed = renamer(text);
  const body = withEntry(text, renamed('ROADS_ENTER'));
  const settings = [
    ...NAMES.map((name, index) => `#define ${constantOf(name)} ${index}`),
    `#define ROADS_OWN ${constantOf(convention)}`,
    `#define ROADS_JUDGE ${constantOf(judge)}`,
    `#define ROADS_FULL ${fullPoints}`,
    `#define ROADS_WHOLE ${isWhole ? 1 : 0}`,
    `#define ROADS_MOST_WORDS ${8 + args.length}`,
  ];
  const parts = ['held', 'ruling', 'checker', 'redirect'].map((name) => part(`ruling/${name}.hpp`));
  const words = `${renamed('static const char* const ROADS_ARGS[]')} = {${[...args.map(cString), 0].join(', ')}};`;
  return body && [words, renamed([...settings, part('common.hpp'), ...parts].join('\n')), body].join('\n');
}

function inPython(text: string, { convention, args, judge, fullPoints = 0, isWhole }: Translation): string {
  return [
    `OWN, JUDGE, FULL, WHOLE, ARGS = ${asciiJson([convention, judge, fullPoints, isWhole ? 1 : 0, args])}`,
    `SOURCE = ${pythonLines(text)}`,
    part('ruling/ruling.py'),
  ].join('\n');
}

/** Nothing where its language has no adapter, or its main cannot be found. */
export function withRulingAdapter(source: Source, translation: Translation): Source | undefined {
  const text = (isC(source) ? inC : isPython(source) ? inPython : undefined)?.(source.text, translation);
  return text === undefined ? undefined : { ...source, text };
}
