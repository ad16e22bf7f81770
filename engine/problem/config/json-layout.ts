// Changes to the text of a JSON file that leave its comments and its layout as they are.
import type { Node } from 'jsonc-parser';
import { jsonc } from './jsonc.js';

const endOf = (node: Node): number => node.offset + node.length;

/** The value of an entry of a list or an object. */
export const valueOf = (entry: Node): Node =>
  entry.type === 'property' ? (entry.children as Node[])[1] : entry;

/** Of a key that is given twice, the later one counts. */
export function entryAt(parent: Node | undefined, key: string | number): Node | undefined {
  if (parent?.type === 'array') return parent.children?.[Number(key)];
  return parent?.children?.filter(({ children }) => children?.[0].value === key).at(-1);
}

/** Each method returns the whole text after the change. */
export class JsonLayout {
  readonly root: Node;
  private readonly lineEnd: string;
  private readonly step: string;
  private readonly space: string;

  constructor(private readonly text: string) {
    this.root = jsonc().parseTree(text, [], { allowTrailingComma: true }) as Node;
    this.lineEnd = /\r\n|\r|\n/.exec(text)?.[0] ?? '\n';
    this.step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
    this.space = /":\s/.test(text) ? ' ' : '';
  }

  /** The blanks before `offset`, where nothing else stands before it on its line. */
  private indentAt(offset: number): string | undefined {
    let start = offset;
    while (this.text[start - 1] === ' ' || this.text[start - 1] === '\t') start--;
    return /[\r\n]/.test(this.text[start - 1] ?? '') ? this.text.slice(start, offset) : undefined;
  }

  private indentOfLine(offset: number): string {
    const start = Math.max(this.text.lastIndexOf('\n', offset), this.text.lastIndexOf('\r', offset)) + 1;
    return (/^[ \t]*/.exec(this.text.slice(start, offset)) as string[])[0];
  }

  /** Writes `value` as `model` is written: on one line, or one entry a line. */
  private render(value: unknown, model: Node | undefined, indent: string): string {
    if (!(value instanceof Object)) return JSON.stringify(value);
    const [open, close] = Array.isArray(value) ? '[]' : '{}';
    const first = model?.children?.[0];
    const items = Object.entries(value)
      .filter(([, each]) => each !== undefined)
      .map(([key, each]) => {
        const like = entryAt(model, open === '[' ? 0 : key);
        return (
          this.label(open === '[' ? 0 : key) + this.render(each, like && valueOf(like), indent + this.step)
        );
      });
    if (items.length === 0) return open + close;
    if (first && this.indentAt(first.offset) !== undefined) {
      const lines = items.map((item) => this.lineEnd + indent + this.step + item);
      return open + lines.join(',') + this.lineEnd + indent + close;
    }
    const padding = (first ? this.text[model.offset + 1] === ' ' : open === '{' && this.space) ? ' ' : '';
    return open + padding + items.join(`,${this.space}`) + padding + close;
  }

  private label(key: string | number): string {
    return typeof key === 'number' ? '' : `${JSON.stringify(key)}:${this.space}`;
  }

  /** The comma after an entry, and the end of what follows the entry on its line: that comma and comments. */
  private after(entry: Node): { comma?: number; end: number } {
    const scanner = jsonc().createScanner(this.text);
    scanner.setPosition(endOf(entry));
    let comma = undefined as number | undefined;
    let end = endOf(entry);
    let sameLine = true;
    for (;;) {
      scanner.scan();
      const token = this.text.slice(scanner.getTokenOffset(), scanner.getPosition());
      if (!/^[\s,/]/.test(token)) return { comma, end };
      if (token === ',') comma = scanner.getTokenOffset();
      if (/^[\r\n]/.test(token)) sameLine = false;
      else if (token === ',' || (sameLine && token.startsWith('/'))) end = scanner.getPosition();
    }
  }

  replace(node: Node, value: unknown): string {
    const written = this.render(value, node, this.indentOfLine(node.offset));
    return this.text.slice(0, node.offset) + written + this.text.slice(endOf(node));
  }

  /** Adds a last entry to a list, or under `key` to an object. */
  add(parent: Node, key: string | number, value: unknown): string {
    const { text } = this;
    const last = parent.children?.at(-1);
    if (!last) {
      const indent = this.indentOfLine(parent.offset);
      const item = this.label(key) + this.render(value, undefined, indent + this.step);
      const inner = text.slice(parent.offset + 1, endOf(parent) - 1).trimEnd();
      const ownLine = inner !== '' || (value instanceof Object && this.space !== '');
      const body = ownLine ? inner + this.lineEnd + indent + this.step + item + this.lineEnd + indent : item;
      return text.slice(0, parent.offset + 1) + body + text.slice(endOf(parent) - 1);
    }
    const indent = this.indentAt(last.offset);
    const item =
      this.label(key) + this.render(value, parent.type === 'array' ? last : undefined, indent ?? '');
    if (indent === undefined)
      return `${text.slice(0, endOf(last))},${this.space}${item}${text.slice(endOf(last))}`;
    const { comma, end } = this.after(last);
    const [before, behind] = comma === undefined ? [',', ''] : ['', ','];
    const line = this.lineEnd + indent + item + behind;
    return text.slice(0, endOf(last)) + before + text.slice(endOf(last), end) + line + text.slice(end);
  }

  remove(parent: Node, entry: Node): string {
    const { text } = this;
    const siblings = parent.children as Node[];
    const previous = siblings[siblings.indexOf(entry) - 1] as Node | undefined;
    const own = this.after(entry).comma;
    const comma = own ?? (previous && this.after(previous).comma);
    const without = (from: number, to: number): string =>
      comma !== undefined && comma >= from && comma < to
        ? text.slice(from, comma) + text.slice(comma + 1, to)
        : text.slice(from, to);
    const head = without(0, entry.offset);
    const tail = without(endOf(entry), text.length);
    const ownLine = this.indentAt(entry.offset) !== undefined;
    if (ownLine && /^[ \t]*[\r\n]/.test(tail)) return head.replace(/(\r\n|\r|\n)[ \t]*$/, '') + tail;
    return ownLine || own !== undefined
      ? head + tail.replace(/^[ \t]+/, '')
      : head.replace(/[ \t]+$/, '') + tail;
  }
}
