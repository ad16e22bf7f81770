// Kattis's Markdown is ours, but for its footnotes, constants and marks for samples.
import { Lexer } from 'marked';
import { headingBlock, notCarried, withConstantsOf, type Block, type Origin } from './carried.js';
import { imagesIn } from './parse-markdown.js';
import { partsOf } from './template.js';

const FOOTNOTE = /^\[\^([^\]\s]+)\]:[ \t]*(.*(?:\n+(?: {2,}|\t).*)*)\n?/gm;
const CODE_OR_MARK = /(`+)[^]*?\1|\[\^([^\]\s]+)\]/g;
const SAMPLES = /\{\{(nextsample|remainingsamples)\}\}/;

function withFootnotes(markdown: string): string {
  const notes = new Map(
    [...markdown.matchAll(FOOTNOTE)].map(([, name, text]) => [name, text.replace(/\s+/g, ' ')]),
  );
  const markOf = (name: string): string => `<sup>${[...notes.keys()].indexOf(name) + 1}</sup>`;
  const list = [...notes].map(([name, text]) => `\n\n${markOf(name)} ${text}`).join('');
  return (markdown.replace(FOOTNOTE, '') + list).replace(CODE_OR_MARK, (whole, _, name?: string) =>
    name && notes.has(name) ? markOf(name) : whole,
  );
}

function withPictures(file: string, source: string, markdown: string, origin: Origin): string {
  return imagesIn(file, markdown).reduce((text, name) => {
    if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(name)) return text;
    const address = origin.picture(name.replaceAll('%20', ' '))?.replaceAll(' ', '%20');
    const line = source.slice(0, source.indexOf(name)).split('\n').length;
    if (!address) return `${text}\n\n${notCarried(origin, `${file}:${line}`, `the picture ${name}`)}`;
    return ['(', '(<', '"', "'", ': '].reduce(
      (each, before) => each.replaceAll(before + name, () => before + address),
      text,
    );
  }, markdown);
}

export function readKattisMarkdown(file: string, source: string, origin: Origin): Block[] {
  const uncommented = partsOf(file, source)
    .map(({ text }) => text)
    .join('\n');
  const filled = withConstantsOf(origin, file, uncommented);
  const tokens = new Lexer().lex(withPictures(file, source, withFootnotes(filled), origin));
  const top = tokens.reduce(
    (least, token) => (token.type === 'heading' ? Math.min(least, token.depth as number) : least),
    6,
  );
  return tokens.flatMap((token): Block[] => {
    if (token.type === 'heading')
      return [headingBlock(token.text as string, (token.depth as number) - top + 1)];
    return token.raw.split(token.type === 'paragraph' ? SAMPLES : /$^/).flatMap((part, index): Block[] => {
      if (index % 2 === 1) return [{ kind: part === 'nextsample' ? 'next sample' : 'samples' }];
      return part.trim() ? [{ kind: 'text', markdown: part.replace(/^\n+/, '').trimEnd() }] : [];
    });
  });
}
