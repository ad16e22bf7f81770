// A solution that uses files, for a judge that has only the standard streams.
import type { Source } from '../../../judge/source/source.js';
import type { FileIo } from '../../../problem/schema.js';
import { asciiJson, cString, isC, isPython, part, pythonLines } from '../text.js';

/** Nothing for a language in which that cannot be done. */
export function onStandardStreams(source: Source, { input = '', output = '' }: FileIo): Source | undefined {
  const withText = (...lines: string[]): Source => ({ ...source, text: lines.join('\n') });
  if (isC(source))
    return withText(
      `#define ROADS_INPUT ${cString(input)}\n#define ROADS_OUTPUT ${cString(output)}`,
      part('file-io/streams.hpp'),
      source.text,
    );
  if (isPython(source))
    return withText(
      `INPUT, OUTPUT = ${asciiJson([input, output])}\nSOURCE = ${pythonLines(source.text)}`,
      part('file-io/streams.py'),
    );
  if (source.language.id !== 'pascal') return undefined;
  // Pascal opens a standard stream by the empty name.
  return withText(
    source.text.replace(/'([\w.-]+)'/g, (literal, name: string) =>
      [input, output].includes(name) ? "''" : literal,
    ),
  );
}
