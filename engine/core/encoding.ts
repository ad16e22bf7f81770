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

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  const characters: string[] = [];
  for (let at = 0; at < bytes.length; at += 4) {
    const whole = at + 4 <= bytes.length;
    const code = !whole ? Infinity : littleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    characters.push(code <= 0x10ffff ? String.fromCodePoint(code) : '\ufffd');
  }
  return characters.join('');
}

/** Decodes a text file however an editor saved it, to text with LF line ends and no byte-order mark. */
export function decodeText(data: string | Uint8Array): string {
  const bytes = asBuffer(data);
  const encoding = wideEncoding(bytes) ?? 'UTF-8';
  const text = encoding.startsWith('UTF-32')
    ? decodeUtf32(bytes, encoding === 'UTF-32LE')
    : new TextDecoder(encoding).decode(bytes);
  return text.replace(/^\ufeff+/, '').replace(/\r\r?\n?/g, (end) => (end === '\r\r' ? '\n\n' : '\n'));
}

/** As `decodeText`, with every kind of blank as a space and full-width characters as ASCII. Columns keep their place. */
export function decodeNumbers(data: string | Uint8Array): string {
  return (
    decodeText(data)
      .replace(/[\u0085\u2028\u2029]/g, '\n')
      .replace(/[^\S\n ]/g, ' ')
      // eslint-disable-next-line no-control-regex -- DOS editors end a file with Ctrl-Z
      .replace(/\x1a\n?$/, '')
      .replace(/[\uff01-\uff5e]/g, (wide) => String.fromCharCode(wide.charCodeAt(0) - 0xfee0))
  );
}
