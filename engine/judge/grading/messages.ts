// Picks the part that matters out of what a compiler or a failing program printed.
import { printable, printableLines, shortened } from '../../base/text.js';

const LOG_CHARACTERS = 2000;
const LINE_CHARACTERS = 300;

export function excerpt(output: Buffer | string, length: number): string {
  const start = typeof output === 'string' ? output : output.toString('utf8', 0, 4 * length);
  return printable(
    shortened(
      start.trim().replace(/\s+/g, (gap) => (gap.includes('\n') ? ' ' : gap)),
      length,
    ),
  );
}

/** A line that states an error, as against a warning or a quoted line of source that has the word. */
const ERROR_LINE =
  /^\S.*?[:)] (fatal error|error|Error|Fatal): |^error(\[\w+\])?: |^\w*Error: |\[ERROR\]|undefined reference|multiple definition|relocation truncated/;
/** What GCC prints before an error, to say which line of the user's led to it. */
const LEAD_IN =
  /^In file included from |^ +from |: In |: At global scope|: +(recursively )?required (from|by)|: +in /;

/** One line with the first error and its place, which some compilers give on a line of their own. */
export function firstError(log: string, file?: string): string {
  const lines = log.split('\n');
  const error = lines.find((line) => ERROR_LINE.test(line)) ?? lines.find((line) => /^[^#]/.test(line)) ?? '';
  const place = file && lineIn(log.replaceAll('", line ', ':'), file);
  return place && !/[:(]\d+[:,)]/.test(error) ? `${place}: ${error}` : error;
}

/** A compiler's message from its first error on, safe to show. */
export function compilerLog(said: string): string {
  const lines = said.split('\n').map((line) => shortened(line.replaceAll('\t', '  '), LINE_CHARACTERS));
  const error = lines.findIndex((line) => ERROR_LINE.test(line));
  const isWarning = (line: string): boolean => /(^|: )warning: /i.test(line);
  let start = Math.max(0, error);
  if (lines.slice(0, start).some(isWarning)) while (start > 0 && LEAD_IN.test(lines[start - 1])) start--;
  else start = 0;
  const leadIn = lines.slice(start, Math.max(0, error));
  // Of a long chain of templates, the last links name the user's own line.
  const before = leadIn.join('\n').length > LOG_CHARACTERS / 2 ? leadIn.slice(-2) : leadIn;
  const shown = [...before, ...lines.slice(Math.max(0, error))];
  return printableLines(shortened(shown.join('\n').trimEnd(), LOG_CHARACTERS));
}

type Reader = (text: string, file: string) => string | undefined;

const at = (what: string | undefined, place: string | undefined): string | undefined =>
  what && (place ? `${what.trim()} at ${place}` : what);

function lineIn(text: string, file: string): string | undefined {
  const line = text
    .split(`${file}:`)
    .slice(1)
    .find((rest) => /^\d/.test(rest));
  return line && `${file}:${parseInt(line)}`;
}

const sanitizerReport: Reader = (text, file) => {
  const found = /(?:^(.*:\d+):\d+: runtime error: (.*)|ERROR: AddressSanitizer: ([\w-]+))/m.exec(text);
  if (!found) return undefined;
  const [, place, undefinedBehaviour, memoryFault] = found;
  const frames = [...text.slice(found.index).matchAll(/^ +#\d+ 0x\w+ in .*? (\S+:\d+)(?::\d+)?$/gm)];
  const library = /^\/usr\/|libsanitizer|sysdeps|csu\/|nptl\/|stdlib\/|assert\/|libstdc\+\+/;
  const own = frames.find(([frame, where]) => frame.includes(`${file}:`) || !library.test(where));
  const line =
    place && (place.startsWith(`${file}:`) || !library.test(place))
      ? place
      : own && (lineIn(own[0], file) ?? own[1]);
  const aborted = /Assertion ['`].*' failed|what\(\): .*/.exec(text)?.[0];
  return at(undefinedBehaviour ?? aborted ?? memoryFault.replace('FPE', 'division by zero'), line);
};

const pythonTraceback: Reader = (text, file) => {
  const frames = [...text.matchAll(/^ {2}File "(.*)", line (\d+)/gm)];
  const own = frames.filter(([, name]) => name === file).pop() ?? frames[frames.length - 1];
  if (!own) return undefined;
  const exception = /^\S.*/m.exec(text.slice(frames[frames.length - 1].index))?.[0];
  return at(exception && shortened(exception, 160), `${own[1]}:${own[2]}`);
};

/** Java, Node, Go, Rust, C++ and C each announce a crash in a line of their own, after any debugging output. */
const announcedCrash: Reader = (text, file) => {
  const crash =
    /Exception in thread ".*?" (.*)|^(\w*Error(?: \[\w+\])?: .*)|^((?:panic|fatal error): .*)|^thread .* (panicked at .*\n.*)|(terminate called .*\n.*)|(Assertion [`'].* failed)|(Runtime error \d+)/m.exec(
      text,
    );
  const what = crash?.slice(1).find(Boolean);
  const place = lineIn(text, file) ?? lineIn(text, file.slice(file.lastIndexOf('/') + 1));
  return at(what && shortened(what, 160), what?.startsWith('panicked') ? undefined : place);
};

/** What a failed program said of its failure, in one line. @param file The user's name for its source. */
export function complaintOf(stderr: Buffer, file = ''): string {
  const text = stderr
    .toString()
    .replace(/^(.{2000}).+/gm, '$1')
    .trim();
  const crash = sanitizerReport(text, file) ?? pythonTraceback(text, file) ?? announcedCrash(text, file);
  if (crash) return excerpt(crash, 400);
  return text.length > 160 ? `${excerpt(text, 80)} ${excerpt(text.slice(-80), 80)}` : excerpt(text, 160);
}
