// A solution that uses files, for a judge that has only the standard streams.
import type { Source } from '../../judge/source/source.js';
import type { FileIo } from '../../problem/schema.js';
import { isC, isPython, part } from './text.js';

/** Nothing for a language in which that cannot be done. */
export function onStandardStreams(source: Source, { input, output }: FileIo): Source | undefined {
  if (isC(source)) return { ...source, text: part('file-io.hpp') + source.text };
  // Python opens a stream by its number, and Pascal by the empty name.
  const streams = isPython(source) ? ['0', '1'] : source.language.id === 'pascal' ? ["''", "''"] : undefined;
  const text = source.text.replace(
    /(["'])([\w.-]+)\1/g,
    (literal, _, name: string) => streams?.[[input, output].indexOf(name)] ?? literal,
  );
  return streams && { ...source, text };
}
