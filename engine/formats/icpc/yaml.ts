import { parseDocument, Scalar, stringify, type ScalarTag } from 'yaml';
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

/** A missing or empty file has no settings, and a key without a value is left out. */
export async function readYaml(
  from: Package,
  name: string,
  edit = (text: string): string => text,
): Promise<Settings> {
  if (!from.has(name)) return {};
  const text = edit(decodeText(await from.read(name, 1)));
  let value: unknown;
  try {
    const document = parseDocument(text, {
      schema: 'failsafe',
      merge: true,
      uniqueKeys: false,
      logLevel: 'error',
    });
    if (document.errors.length > 0) throw document.errors[0];
    // An alias may make a value hold itself, which this copy refuses.
    const isEmpty = (each: unknown): boolean =>
      each === null || each === '' || each === '~' || each === 'null';
    value = JSON.parse(JSON.stringify(document.toJS()), (_, each: unknown) =>
      isEmpty(each) ? undefined : each,
    );
  } catch (error) {
    throw from.refusal(name, `not valid YAML: ${shortened(messageOf(error).split(/:?\n/)[0], 200)}`);
  }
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
    ...{ defaultKeyType: 'PLAIN', defaultStringType: 'QUOTE_DOUBLE', doubleQuotedAsJSON: true, lineWidth: 0 },
    customTags: (tags) => [ONE_LINE_MAP, ...tags],
  });
}
