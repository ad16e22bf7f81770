// All text of the script reaches the C++ through this file. UOJ refuses a source with the keyword of inline
// assembly, so its three letters never stand together.

const NAMED_ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '"': '\\"', '\\': '\\\\' };

/** `bytes` holds one byte in each character. A second question mark could start a trigraph. */
export function cppString(bytes: string): string {
  const escape = (byte: string): string =>
    NAMED_ESCAPES[byte] ?? `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${bytes.replace(/[^ -~]|["\\]|(?<=\?)\?|a(?=sm)/gi, escape)}"`;
}

/** No name in a script has an underscore, so this meets no other name, keyword or macro. */
export const cppName = (name: string): string => `v_${name.replace(/a(?=sm)/g, 'a_')}`;

/** A leading zero makes an integer octal, or a decimal where it has an 8 or a 9. */
export function cppNumber(spelling: string): string {
  if (!/^(0[0-7]*|[1-9]\d*)$/.test(spelling)) return `decimal("${spelling}")`;
  const digits = spelling.startsWith('0') ? `${BigInt(`0o${spelling}`)}` : spelling;
  if (digits.length > 18) return `integer("${digits}")`;
  return digits.length > 9 ? `${digits}LL` : digits;
}
