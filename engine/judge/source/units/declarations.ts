// The declarations of a C or C++ unit at namespace scope, found without its headers and without expanding a macro.
import type { Token } from '../lexer.js';

/**
 * internal: static, or in an unnamed namespace. constant: internal, unless a header says "extern".
 * repeatable: a type, template or inline function, which each unit may define. external: any other.
 */
export type Linkage = 'internal' | 'constant' | 'repeatable' | 'external';

export interface Declaration {
  tokens: Token[];
  /** The namespaces around it, such as "a::b". */
  scope: string;
  names: Map<string, Linkage>;
  /** Words that stand directly in the body of a class, where members are declared. */
  members: string[];
  /** One copy serves all units that have the same. */
  shareable: boolean;
}

/** A token, or a bracket with what stands directly in it. */
export interface Item {
  token: Token;
  inner: Item[];
}

const TYPE_WORDS = new Set(['struct', 'class', 'union', 'enum']);
const NOT_NAMES = new Set(
  `struct class union enum const volatile static inline constexpr extern typedef void bool char short int long float
  double signed unsigned auto operator using static_assert _Static_assert final restrict`.split(/\s+/),
);
const ANNOTATIONS = new Set(['__attribute__', 'alignas', '_Alignas', 'decltype', 'typeof', '__typeof__']);

const textOf = (item?: Item): string => item?.token.text ?? '';
const isName = (item?: Item): item is Item => item?.token.kind === 'word' && !NOT_NAMES.has(item.token.text);

/** Without attributes, and with only the "<" of each list of template arguments. */
function simplified(items: Item[]): Item[] {
  const kept: Item[] = [];
  const open: number[] = [];
  for (const [index, item] of items.entries()) {
    const text = textOf(item);
    const before = items[index - 1];
    if (ANNOTATIONS.has(text) || (text === '(' && ANNOTATIONS.has(textOf(before)))) continue;
    if (text === '[' && textOf(item.inner[0]) === '[') continue;
    if (text === '=' && textOf(kept[open[0] - 1]) !== 'template') open.length = 0;
    if (text === '<' && before?.token.kind === 'word' && textOf(before) !== 'operator')
      open.push(kept.length);
    if (/^>>?$/.test(text) && open.length > 0) kept.length = open.splice(-text.length)[0] + 1;
    else kept.push(item);
  }
  return kept;
}

function splitAtCommas(items: Item[]): Item[][] {
  const parts: Item[][] = [[]];
  for (const item of items)
    if (textOf(item) === ',') parts.push([]);
    else parts[parts.length - 1].push(item);
  return parts;
}

function declaratorName(items: Item[]): string | undefined {
  const found = items.findIndex((item) => /^[([{=;]$|^operator$/.test(textOf(item)));
  const end = found < 0 ? items.length : found;
  if (textOf(items[end]) === 'operator') return undefined;
  const isPointer = /^[*&]$/.test(textOf(items[end]?.inner[0])) && /^[([]$/.test(textOf(items[end + 1]));
  if (isPointer) return items[end].inner.find(isName)?.token.text;
  const isOwn =
    isName(items[end - 1]) && textOf(items[end - 2]) !== '::' && !TYPE_WORDS.has(textOf(items[end - 2]));
  return isOwn ? textOf(items[end - 1]) : undefined;
}

/** The place of the body of the type that the items define, or -1. */
function typeBodyIn(items: Item[]): number {
  const body = items.findIndex((item) => /^[({=]$/.test(textOf(item)));
  const keyword = items.findLastIndex((item, index) => index < body && TYPE_WORDS.has(textOf(item)));
  const follows = body <= keyword + 2 || /^(?::|<|final)$/.test(textOf(items[keyword + 2]));
  const hasBase = textOf(items[keyword + 1]) === ':';
  return textOf(items[body]) === '{' && keyword >= 0 && (follows || hasBase) ? body : -1;
}

function typeNames(head: Item[], body: Item): string[] {
  const keyword = head.findLastIndex((item) => TYPE_WORDS.has(textOf(item)));
  const tag = isName(head[keyword + 1]) && textOf(head[keyword + 2]) !== '<' ? [head[keyword + 1]] : [];
  const enumerators =
    textOf(head[keyword]) === 'enum' ? splitAtCommas(body.inner).map(([first]) => first) : [];
  return [...tag, ...enumerators].filter(isName).map(textOf);
}

function membersOf({ inner }: Item): string[] {
  const isMember = (item: Item, index: number): boolean =>
    isName(item) && /^[;,([{=:]$/.test(textOf(inner[index + 1])) && textOf(inner[index - 1]) !== '=';
  return inner.filter(isMember).map(textOf);
}

export function declarationOf(all: Item[], tokens: Token[], scope: string, unnamed: boolean): Declaration {
  const items = simplified(all);
  const lead = items.findIndex((item) => /^[([{=]$/.test(textOf(item)));
  const words = new Set(items.slice(0, lead < 0 ? undefined : lead).map(textOf));
  const has = (...wanted: string[]): boolean => wanted.some((word) => words.has(word));
  const isInternal = unnamed || has('static');
  const isConstant = has('const', 'constexpr') && !has('extern') && textOf(items[lead]) !== '(';
  const isRepeatable = has('typedef', 'using', 'template', 'inline') || (has('constexpr') && !isConstant);
  const linkage = isInternal
    ? 'internal'
    : isRepeatable
      ? 'repeatable'
      : isConstant
        ? 'constant'
        : 'external';

  const body = typeBodyIn(items);
  const types = body < 0 ? [] : typeNames(items.slice(0, body), items[body]);
  const isImport = has('using') && textOf(items[lead]) !== '=';
  const declarators = isImport || (has('extern') && lead < 0) ? [] : splitAtCommas(items.slice(body + 1));
  const declared = declarators.flatMap((declarator) => declaratorName(declarator) ?? []);
  const isPlainConstant = linkage === 'constant' && tokens.every(({ text }) => text !== '(');
  return {
    tokens,
    scope,
    names: new Map([
      ...types.map((name): [string, Linkage] => [name, unnamed ? 'internal' : 'repeatable']),
      ...declared.map((name): [string, Linkage] => [name, linkage]),
    ]),
    members: body < 0 || has('enum') ? [] : membersOf(items[body]),
    shareable:
      !isInternal && !isImport && (isRepeatable || isPlainConstant || (body >= 0 && declared.length === 0)),
  };
}

/** Whether the braces that end the items are the body of a function, after which no ";" comes. */
export function endsFunction(all: Item[]): boolean {
  const items = simplified(all);
  const first = items.find((item) => /^[(=]$|^operator$/.test(textOf(item)));
  return first !== undefined && textOf(first) !== '=' && typeBodyIn(items) < 0;
}
