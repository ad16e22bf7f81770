import { CST, Lexer, LineCounter, parseDocument, Scalar, stringify, type ScalarTag } from 'yaml';
import { decodeText } from '../../base/encoding.js';
import { messageOf } from '../../base/errors.js';
import { shortened } from '../../base/text.js';
import type { Package } from '../import/package.js';

/** Every scalar is a text, so that a title such as 2048 and a flag such as 1e-6 stay as they were written. */
export type Settings = Record<string, unknown>;

export function mapOf(value: unknown): Settings {
  return value instanceof Object && !Array.isArray(value) ? (value as Settings) : {};
}

/** The words of a text, or the items of a list. */
export function wordsOf(value: unknown): string[] {
  if (Array.isArray(value)) return value.filter((item) => typeof item === 'string');
  return typeof value === 'string' ? (value.match(/\S+/g) ?? []) : [];
}

/** The parser searches all anchors for each alias. */
const TOKENS_OF_AN_ALIAS = 50;

function countTokens(from: Package, name: string, text: string): void {
  for (const token of new Lexer().lex(text)) {
    const type = CST.tokenType(token);
    if (type === 'alias') from.countTokens(name, TOKENS_OF_AN_ALIAS);
    else if (type !== 'space' && token !== CST.SCALAR) from.countTokens(name, 1);
  }
}

/** Nothing for an empty file, and a key without a value is left out. */
export function parseYaml(from: Package, name: string, text: string): unknown {
  countTokens(from, name, text);
  const invalid = (message: string): Error =>
    from.refusal(name, `not valid YAML: ${shortened(message, 200)}`);
  const lineCounter = new LineCounter();
  const document = parseDocument(text, {
    schema: 'failsafe',
    merge: true,
    // Each of these two takes quadratic time.
    uniqueKeys: false,
    prettyErrors: false,
    lineCounter,
    logLevel: 'error',
  });
  const fault = document.errors.at(0);
  if (fault) throw invalid(`${fault.message} at line ${lineCounter.linePos(fault.pos[0]).line}`);
  const isEmpty = (each: unknown): boolean => each === null || each === '' || each === '~' || each === 'null';
  try {
    // An alias may make a value hold itself, which this copy refuses.
    return JSON.parse(JSON.stringify(document.toJS()), (_, each: unknown) =>
      isEmpty(each) ? undefined : each,
    );
  } catch (error) {
    throw invalid(messageOf(error).split('\n')[0]);
  }
}

/** A missing or empty file has no settings. */
export async function readYaml(
  from: Package,
  name: string,
  edit = (text: string): string => text,
): Promise<Settings> {
  if (!from.has(name)) return {};
  const value = parseYaml(from, name, edit(decodeText(await from.read(name, 1))));
  if (value !== undefined && mapOf(value) !== value)
    throw from.refusal(name, 'expected lines of the form "key: value"');
  return mapOf(value);
}

/** A nested map stays on the line of its key. */
const ONE_LINE_MAP: ScalarTag = {
  tag: '!json',
  default: true,
  identify: (value) => value instanceof Object && !(value instanceof Map),
  resolve: (text): unknown => JSON.parse(text),
  stringify: ({ value }) => JSON.stringify(value),
};

/** Our own flags go unquoted, as in the format's examples; a user's words never do. */
export function yamlOf(settings: Settings): string {
  const entries = Object.entries(settings).map(([key, value]) => {
    const isOurs = key !== 'name' && key !== 'input_validator_flags';
    const isFlags = isOurs && typeof value === 'string' && /^[a-z_ -]+$/.test(value);
    return [key, isFlags ? Object.assign(new Scalar(value), { type: Scalar.PLAIN }) : value] as const;
  });
  return stringify(new Map(entries), {
    defaultKeyType: 'PLAIN',
    defaultStringType: 'QUOTE_DOUBLE',
    doubleQuotedAsJSON: true,
    lineWidth: 0,
    customTags: (tags) => [ONE_LINE_MAP, ...tags],
  });
}
