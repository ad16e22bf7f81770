import type { Node } from 'jsonc-parser';
import type { JsonPath } from './paths.js';
import { wideEncoding } from '../../base/encoding.js';
import { UserError } from '../../base/errors.js';
import { readSmallFile } from '../../base/files.js';
import { entryAt, JsonLayout, valueOf } from './json-layout.js';
import { describePath, parseJson } from './jsonc.js';

export interface ConfigEdit {
  path: JsonPath;
  /** Undefined removes the entry. */
  value: unknown;
  /** Adds `value` as the last entry of the list at `path`. */
  append?: boolean;
}

interface Codec {
  decode(bytes: Buffer): string;
  encode(text: string): Buffer;
}

/** Unlike `decodeText` it loses nothing: byte-order marks and line ends are part of the text. */
function codecOf(file: Buffer): Codec {
  const encoding = wideEncoding(file);
  if (!encoding) return { decode: (bytes) => bytes.toString(), encode: (text) => Buffer.from(text) };
  const narrow = encoding.startsWith('UTF-16');
  const ordered = (bytes: Buffer): Buffer =>
    encoding.endsWith('LE') ? bytes : Buffer.from(bytes)[narrow ? 'swap16' : 'swap32']();
  if (narrow) {
    return {
      decode: (bytes) => ordered(bytes).toString('utf16le'),
      encode: (text) => ordered(Buffer.from(text, 'utf16le')),
    };
  }
  return {
    decode: (bytes) =>
      Array.from(new Uint32Array(Uint8Array.from(ordered(bytes)).buffer), (code) =>
        String.fromCodePoint(code),
      ).join(''),
    encode: (text) =>
      ordered(Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0) as number).buffer)),
  };
}

/** A list is changed entry by entry, so that the comments between its entries stay. */
function listEdits(path: JsonPath, list: Node, values: unknown[]): ConfigEdit[] {
  const old = list.children as Node[];
  const changed = values.flatMap((value, index) => {
    if (index >= old.length) return { path, value, append: true };
    return old[index].value === value ? [] : { path: [...path, index], value };
  });
  const surplus = old.slice(values.length).map(() => ({ path: [...path, values.length], value: undefined }));
  return [...changed, ...surplus];
}

function applyEdit(file: string, text: string, { path, value, append }: ConfigEdit): string {
  const layout = new JsonLayout(text);
  const misfit = (): UserError =>
    new UserError(`${file}: ${describePath(path)}: changed while roads was running; run the command again`);
  let node = layout.root;
  for (const [depth, key] of path.entries()) {
    if (node.type !== (typeof key === 'number' ? 'array' : 'object')) throw misfit();
    const entry = entryAt(node, key);
    if (!entry) {
      if (value === undefined) return text;
      const missing = path.slice(depth + 1);
      if ([key, ...missing].some((step) => typeof step === 'number')) throw misfit();
      return layout.add(
        node,
        key,
        missing.reduceRight((inner, step) => ({ [step]: inner }), append ? [value] : value),
      );
    }
    if (value === undefined && depth === path.length - 1) {
      const removed = layout.remove(node, entry);
      // An earlier twin of the key would come to count.
      return typeof key === 'number' ? removed : applyEdit(file, removed, { path, value });
    }
    node = valueOf(entry);
  }
  if (append && node.type !== 'array') throw misfit();
  if (append) return layout.add(node, 0, value);
  if (node.type !== 'array' || !Array.isArray(value))
    return node.value === value ? text : layout.replace(node, value);
  return listEdits(path, node, value).reduce((edited, edit) => applyEdit(file, edited, edit), text);
}

/** The bytes of a problem.json after these edits. Its layout, comments, encoding and line ends stay. */
export function editedConfig(file: string, edits: readonly ConfigEdit[]): Buffer {
  const bytes = readSmallFile(file);
  parseJson(file, bytes);
  const codec = codecOf(bytes);
  const whole = codec.decode(bytes);
  const text = whole.replace(/^\ufeff+/, '');
  const edited = edits.reduce((current, edit) => applyEdit(file, current, edit), text);
  const result = codec.encode(whole.slice(0, whole.length - text.length) + edited);
  // What would no longer open, being past a limit, is not written.
  parseJson(file, result);
  return result;
}
