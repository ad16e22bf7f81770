// Joins a C or C++ source and its headers into the one file that a judge takes. It needs no compiler, so it
// evaluates no condition: a header lands wherever it is included, under the same #if and with its own guard.
import { basename } from 'node:path';
import { UserError } from '../../base/errors.js';
import { MAX_FILE_BYTES, sha256 } from '../../base/files.js';
import { HeaderSearch, type Header } from './header-search.js';
import { codeOnly, directivesOf, HAS_INCLUDE, includeIn, type Directive } from './lexer.js';
import { type Source } from './source.js';

const MAX_DEPTH = 200;

/** Whether all of a header lies between "#ifndef X, #define X" and the matching #endif. */
function hasGuard(code: string, directives: Directive[]): boolean {
  const [first, second] = directives;
  const macro =
    first && /^(?:ifndef |if !\s*defined[\s(]*)(\w+)[\s)]*$/.exec(`${first.word} ${first.rest}`)?.[1];
  if (!macro || second?.word !== 'define' || second.rest.split(/\s/)[0] !== macro) return false;
  let depth = 0;
  const closing = directives.find(({ word }) => {
    depth += word.startsWith('if') ? 1 : word === 'endif' ? -1 : 0;
    return depth === 0 || (depth === 1 && word.startsWith('el'));
  });
  return closing?.word === 'endif' && (code.slice(0, first.start) + code.slice(closing.end)).trim() === '';
}

class Joiner {
  /** For each open #if branch, the once-only headers that are certain to have been read by now. */
  private readonly certain = [new Set<string>()];
  private readonly macros = new Map<string, Set<string>>();
  private bytes = 0;

  constructor(
    private readonly source: Source,
    private readonly search: HeaderSearch,
    private readonly keep: string[],
  ) {}

  join(text: string, from?: Header, depth = 0): string {
    const code = codeOnly(text);
    const directives = directivesOf(code).filter(
      ({ word, rest }) => from || `${word} ${rest}` !== 'pragma once',
    );
    const isOnce = ({ word, rest }: Directive): boolean => word === 'pragma' && rest === 'once';
    const once = directives.some(isOnce);
    const guarded = from && hasGuard(code, directives);
    if (from && this.certain.some((headers) => headers.has(from.real))) return '';
    if (from && (once || guarded)) this.certain[this.certain.length - 1].add(from.real);
    this.bytes += text.length;
    if (depth > MAX_DEPTH || this.bytes > MAX_FILE_BYTES)
      throw new UserError(
        `${this.source.name}: its headers include each other without end; give each "#pragma once"`,
      );
    let joined = '';
    let at = 0;
    for (const [index, directive] of directives.entries()) {
      const isGuard = guarded && (index === 0 || index === directives.length - 1);
      const replacement = isOnce(directive) ? '' : isGuard ? undefined : this.replace(directive, from, depth);
      if (replacement === undefined) continue;
      joined = joined + text.slice(at, directive.start) + replacement;
      at = directive.end;
    }
    joined += text.slice(at);
    if (!from || !once) return joined;
    const macro = `ROADS_ONCE_${sha256(basename(from.real) + text).slice(0, 12)}`;
    return `#ifndef ${macro}\n#define ${macro}\n${joined.trim()}\n#endif`;
  }

  private replace({ word, rest }: Directive, from: Header | undefined, depth: number): string | undefined {
    if (word === 'endif' || word.startsWith('el')) this.certain.splice(Math.max(1, this.certain.length - 1));
    if (word.startsWith('if') || word.startsWith('el')) this.certain.push(new Set());
    const [, macro, value] = (word === 'define' && /^(\w+)\s+(".*"|<.*>)$/.exec(rest)) || [];
    if (macro) this.macros.set(macro, (this.macros.get(macro) ?? new Set<string>()).add(value));
    if (word === 'if' || word === 'elif') {
      const answered = rest.replace(HAS_INCLUDE, (whole, name: string) =>
        this.find(name, from) ? '1' : whole,
      );
      return answered === rest ? undefined : `#${word} ${answered}`;
    }
    if (word !== 'include') return undefined;
    const headers = [...(this.macros.get(rest) ?? [rest])].map((name) => this.find(name, from));
    if (headers.length > 1 && headers.some(Boolean))
      throw new UserError(
        `${this.source.name}: "#include ${rest}" may mean several files; include each by its name`,
      );
    const [header] = headers;
    if (header) return `${this.join(header.text, header, depth + 1).trimEnd()}\n`.trimStart();
    // The judge lays a kept header beside the source, wherever it lies here.
    const kept = this.keep.find((name) => rest.endsWith(`/${name}"`));
    return kept && `#include "${kept}"`;
  }

  private find(word: string, from?: Header): Header | undefined {
    const include = includeIn(word);
    if (!include || this.keep.includes(basename(include.name))) return undefined;
    return this.search.find(include.name, include.quoted, from);
  }
}

/** One of the setter's sources as a single file. Headers named in `keep`, such as testlib.h, stay as includes. */
export function selfContained(source: Source, include: string[] = [], keep: string[] = []): Source {
  if (source.language.companions !== 'headers') return source;
  const joiner = new Joiner(source, new HeaderSearch(source, include, true), keep);
  return { ...source, text: joiner.join(source.text), saved: undefined };
}
