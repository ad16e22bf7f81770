import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeText, wideEncoding } from '../core/encoding.js';
import { displayName, findUpward, isInside, readLimited } from '../core/files.js';
import { CONFIG_FILE } from '../core/problem.js';
import { languageOf, type Language } from './languages.js';

/** A program as one self-contained text. Each character is one byte, so comments in any code page survive. */
export interface Source {
  name: string;
  language: Language;
  text: string;
}

const LOCAL_HEADER = /^[ \t]*#[ \t]*include[ \t]*"([^"]+\.(?:h|hpp))"/;

async function readBytes(path: string): Promise<string> {
  const data = await readLimited(path);
  const narrow = wideEncoding(data) ? Buffer.from(decodeText(data)) : data;
  return narrow
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .replace(/\r\n/g, '\n');
}

async function withHeaders(path: string, root: string, included: Set<string>): Promise<string> {
  const lines: string[] = [];
  for (const line of (await readBytes(path)).split('\n')) {
    const name = LOCAL_HEADER.exec(line)?.[1];
    const header = name && resolve(dirname(path), Buffer.from(name, 'latin1').toString());
    const real = header && existsSync(header) ? realpathSync(header) : undefined;
    if (!real || !isInside(root, real)) lines.push(line);
    else if (!included.has(real)) {
      const text = await withHeaders(real, root, included.add(real));
      lines.push(text.replace(/^#pragma once\n/m, ''));
    }
  }
  return lines.join('\n');
}

/** A source in a problem's solutions/ or generators/ is the setter's, and may use the headers of that folder. */
function headerRoot(path: string): string | undefined {
  const problem = findUpward(dirname(path), CONFIG_FILE);
  return (
    problem &&
    ['solutions', 'generators'].map((name) => join(problem, name)).find((root) => isInside(root, path))
  );
}

/** Reads a source. Any other source is a stranger's: it gets no file but itself, as on a judge. */
export async function readSource(path: string, languageId?: string): Promise<Source> {
  const real = path !== '-' && existsSync(path) ? realpathSync(path) : undefined;
  const root = real && headerRoot(real);
  const text = root ? await withHeaders(real, root, new Set()) : await readBytes(path);
  return { name: displayName(path), language: languageOf(displayName(path), languageId), text };
}

export function cppSource(name: string, text: string): Source {
  return { name, language: languageOf('.', 'cpp'), text: Buffer.from(text).toString('latin1') };
}

export function bytesOf({ text }: Source): Buffer {
  return Buffer.from(text, 'latin1');
}
