import { parseDocument } from 'yaml';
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
