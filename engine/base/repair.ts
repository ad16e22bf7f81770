// What can be mended in a text of any problem. Each gives back the very same data where there is nothing to mend.
import { bufferOf, headOf, sizeOf, type Data } from './data.js';
import { decodeText, wideEncoding } from './encoding.js';
import { MAX_FILE_BYTES } from './files.js';

function edited(data: Data, edit: (bytes: string) => string): Data {
  if (sizeOf(data) > 4 * MAX_FILE_BYTES) return data;
  const stored = bufferOf(data);
  const narrow = wideEncoding(stored) ? Buffer.from(decodeText(stored)) : stored;
  const text = narrow
    .toString('latin1')
    .replace(/^(\xef\xbb\xbf)+/, '')
    .replace(/\r+\n?/g, '\n');
  const mended = Buffer.from(edit(text), 'latin1');
  return mended.equals(stored) ? data : mended;
}

/** No byte-order mark, no UTF-16 and LF line ends. Other bytes stay, whatever their code page. */
export function repairedEncoding(data: Data): Data {
  // An editor's habits show at the start, so a large clean file is not read whole.
  const head = headOf(data, 1 << 16);
  const isClean = !wideEncoding(head) && head[0] !== 0xef && !head.includes('\r') && head.includes('\n');
  return isClean ? data : edited(data, (text) => text);
}

/** Also Polygon's well-formed layout: single spaces between tokens alone, and one newline at the end. */
export function repairedLayout(data: Data): Data {
  return edited(data, (text) => {
    const spaced = text.replace(/[ \t]{2,}|\t/g, ' ').replace(/^ | $/gm, '');
    let end = spaced.length;
    while (spaced[end - 1] === '\n' || spaced[end - 1] === '\x1a') end--;
    return `${spaced.slice(0, end).replace(/^\n+/, '')}\n`;
  });
}
