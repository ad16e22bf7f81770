// Styled runs of text as one line of Markdown.
import { markdownText } from './statement.js';

const MARKS = {
  bold: ['**', 'b'],
  italic: ['*', 'i'],
  struck: ['~~', 's'],
  u: ['', 'u'],
  sub: ['', 'sub'],
  sup: ['', 'sup'],
};
export type Style = keyof typeof MARKS | 'code';

export interface Run {
  text: string;
  /** Set where the text is Markdown already. */
  isMarkdown?: boolean;
  styles: readonly Style[];
}

export const LINE_BREAK = '<br>';

/** As many backticks as it takes to enclose the text. */
export function fenceFor(text: string, least: string): string {
  return (text.match(/`+/g) ?? []).reduce(
    (longest, run) => (run.length < longest.length ? longest : `${run}\``),
    least,
  );
}

export function codeBlock(text: string): string {
  const fence = fenceFor(text, '```');
  return `${fence}text\n${text}${text.endsWith('\n') ? '' : '\n'}${fence}`;
}

/** Spaces at the ends stay outside, where Markdown wants them. */
function enclosed(text: string, enclose: (core: string) => string): string {
  const core = text.replace(/^ +/, '').replace(/(?<! ) +$/, '');
  return core ? `${text.startsWith(' ') ? ' ' : ''}${enclose(core)}${text.endsWith(' ') ? ' ' : ''}` : text;
}

function leafOf({ text, isMarkdown, styles }: Run): string {
  if (isMarkdown) return text;
  if (!styles.includes('code')) return markdownText(text);
  return enclosed(text, (code) => {
    const fence = fenceFor(code, '`');
    const gap = /^`|`$/.test(code) ? ' ' : '';
    return `${fence}${gap}${code.replaceAll('\u00a0', ' ')}${gap}${fence}`;
  });
}

/** Stars work only between a blank or a stop and a word, so elsewhere a tag is written. */
function nested(runs: Run[], open: Style[]): string {
  const styleOf = (run?: Run): Style | undefined =>
    run?.styles.find((style) => style !== 'code' && !open.includes(style));
  let line = '';
  for (let at = 0; at < runs.length;) {
    const style = styleOf(runs[at]) as keyof typeof MARKS | undefined;
    if (!style) {
      line += leafOf(runs[at++]);
      continue;
    }
    const start = at;
    while (runs.at(at)?.styles.includes(style)) at++;
    const inner = nested(runs.slice(start, at), [...open, style]);
    const [mark, tag] = MARKS[style];
    const isFree =
      /(^|[ (])$/.test(inner.startsWith(' ') ? '' : line.slice(-1)) &&
      (inner.endsWith(' ') || /^([ .,:;)?!]|$)/.test(runs.at(at)?.text ?? ''));
    line += enclosed(inner, (core) =>
      mark && isFree && open.length === 0 && !/[*~]/.test(core)
        ? mark + core + mark
        : `<${tag}>${core}</${tag}>`,
    );
  }
  return line;
}

export function lineOf(runs: Run[]): string {
  const isBlank = ({ text, isMarkdown }: Run): boolean =>
    isMarkdown ? text === LINE_BREAK : text.trim() === '';
  const shown = runs.slice(
    runs.findIndex((run) => !isBlank(run)),
    runs.findLastIndex((run) => !isBlank(run)) + 1,
  );
  // Nothing may read as the mark of a list or a rule.
  return nested(shown, [])
    .trim()
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2')
    .replace(/^[-+=]/, '\\$&');
}

export function quoted(paragraphs: string[]): string {
  return paragraphs.join('\n\n').replace(/^/gm, '> ').replace(/^> $/gm, '>');
}
