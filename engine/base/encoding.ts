export type WideEncoding = 'UTF-16LE' | 'UTF-16BE' | 'UTF-32LE' | 'UTF-32BE';

/** Recognises a wide encoding by its byte-order mark, or by the NULs around its first ASCII characters. */
export function wideEncoding(bytes: Uint8Array): WideEncoding | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? 'UTF-32LE' : 'UTF-16LE';
  if (a === 0xfe && b === 0xff) return 'UTF-16BE';
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return 'UTF-32BE';
  if (bytes.length % 2 !== 0) return undefined;
  if (a > 0 && b === 0 && c > 0 && d === 0) return 'UTF-16LE';
  if (a === 0 && b > 0 && c === 0 && d > 0) return 'UTF-16BE';
  return undefined;
}

export function asBuffer(data: string | Uint8Array): Buffer {
  return typeof data === 'string'
    ? Buffer.from(data)
    : Buffer.from(data.buffer, data.byteOffset, data.length);
}

const TAB = 9;
const LINE_FEED = 10;
const FORM_FEED = 12;
const RETURN = 13;
const SPACE = 32;
const REPLACEMENT = 0xfffd;

/** Builds a text from UTF-16 units in blocks. Replacing by a pattern would keep some 40 bytes for every match. */
class TextBuilder {
  private readonly blocks: string[] = [];
  private readonly block = Buffer.allocUnsafe(2 ** 14);
  private used = 0;

  add(unit: number): void {
    this.block[this.used++] = unit & 0xff;
    this.block[this.used++] = unit >> 8;
    if (this.used < this.block.length) return;
    this.blocks.push(this.block.toString('utf16le'));
    this.used = 0;
  }

  text(): string {
    return [...this.blocks, this.block.toString('utf16le', 0, this.used)].join('');
  }
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoded = new TextBuilder();
  for (let at = 0; at < bytes.length; at += 4) {
    const code = at + 4 <= bytes.length ? view.getUint32(at, littleEndian) : REPLACEMENT;
    if (code <= 0xffff) decoded.add(code);
    else if (code > 0x10ffff) decoded.add(REPLACEMENT);
    else {
      decoded.add(0xd800 + ((code - 0x10000) >> 10));
      decoded.add(0xdc00 + (code & 0x3ff));
    }
  }
  return decoded.text();
}

function decodeAsSaved(data: string | Uint8Array): string {
  const bytes = asBuffer(data);
  const encoding = wideEncoding(bytes) ?? 'UTF-8';
  const text = encoding.startsWith('UTF-32')
    ? decodeUtf32(bytes, encoding === 'UTF-32LE')
    : encoding === 'UTF-8'
      ? bytes.toString()
      : new TextDecoder(encoding).decode(bytes);
  return text.replace(/^\ufeff+/, '');
}

/** Turns CR, CRLF and the CRCRLF of a file converted twice into LF, and passes all else through `convert`. */
function rewritten(text: string, convert: (unit: number) => number): string {
  const result = new TextBuilder();
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    result.add(unit === RETURN ? LINE_FEED : convert(unit));
    if (unit !== RETURN) continue;
    const doubled = text.charCodeAt(at + 1) === RETURN;
    if (doubled) at++;
    if (text.charCodeAt(at + 1) === LINE_FEED) at++;
    else if (doubled) result.add(LINE_FEED);
  }
  return result.text();
}

/** Decodes a text file however an editor saved it, to text with LF line ends and no byte-order mark. */
export function decodeText(data: string | Uint8Array): string {
  const text = decodeAsSaved(data);
  return text.includes('\r') ? rewritten(text, (unit) => unit) : text;
}

const WIDE_SPACES = new Set([0xa0, 0x1680, 0x202f, 0x205f, 0x3000, 0xfeff]);

function asAscii(unit: number): number {
  if (unit < 0x80) return unit >= TAB && unit <= FORM_FEED && unit !== LINE_FEED ? SPACE : unit;
  if (unit >= 0xff01 && unit <= 0xff5e) return unit - 0xfee0;
  if (unit === 0x85 || unit === 0x2028 || unit === 0x2029) return LINE_FEED;
  return (unit >= 0x2000 && unit <= 0x200a) || WIDE_SPACES.has(unit) ? SPACE : unit;
}

/** As `decodeText`, with every kind of blank as a space and full-width characters as ASCII. Columns keep their place. */
export function decodeNumbers(data: string | Uint8Array): string {
  const saved = decodeAsSaved(data);
  const text = /[^\n -~]/.test(saved) ? rewritten(saved, asAscii) : saved;
  // DOS editors end a file with Ctrl-Z.
  const mark = ['\x1a', '\x1a\n'].find((end) => text.endsWith(end));
  return mark ? text.slice(0, -mark.length) : text;
}
