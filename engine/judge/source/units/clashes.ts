// Decides what gives way where C or C++ units meet in one file: a repeated definition is dropped, a private name changed.
import { sha256 } from '../../../base/files.js';
import type { Declaration, Linkage } from './declarations.js';
import type { Unit } from './unit.js';
import { tokensOf, type Token } from '../lexer.js';

/** A unit, and what it knows by each name. */
class View {
  readonly dropped: Declaration[] = [];
  readonly own = new Map<string, Linkage>();
  /** For a name whose definition is dropped, the unit whose copy stays. */
  readonly borrowed = new Map<string, View>();
  readonly members: Set<string>;
  /** A hash of what each of its macros stands for. */
  readonly macros = new Map<string, string>();
  /** Without a header of the user's, nothing can have declared a constant "extern". */
  readonly hasOwnHeaders: boolean;

  constructor(
    readonly unit: Unit,
    readonly number: number,
  ) {
    this.members = new Set(unit.declarations.flatMap(({ members }) => members));
    this.hasOwnHeaders = unit.directives.some(({ word, rest }) => word === 'include' && rest[0] !== '<');
    for (const { word, rest } of unit.directives) {
      if (word !== 'define') continue;
      const words = [...tokensOf(rest)].map(({ text }) => text);
      this.macros.set(words[0], sha256(words.map((text) => this.macros.get(text) ?? text).join(' ')));
    }
  }

  /** Its words, but for those that name a member or belong to a namespace of the headers. */
  words(withMembers: Set<string> = new Set()): Token[] {
    const { tokens, namespaces } = this.unit;
    return tokens.filter(({ kind, text }, at) => {
      const before = tokens[at - 1]?.text;
      const qualifier = tokens[at - 2];
      // A keyword before "::" stands apart from it, as in "return ::n".
      const isQualified =
        before === '::' && qualifier?.start + qualifier?.text.length === tokens[at - 1].start;
      const isForeign = isQualified && /^[\w>]/.test(qualifier.text) && !namespaces.has(qualifier.text);
      if (kind !== 'word' || (isForeign && qualifier.text === 'std')) return false;
      return withMembers.has(text) || !(before === '.' || before === '->' || isForeign);
    });
  }
}

function dropRepeats(views: View[]): void {
  const firsts = new Map<string, View>();
  for (const view of views) {
    const counts = new Map<string, number>();
    for (const { names } of view.unit.declarations)
      for (const name of names.keys()) counts.set(name, (counts.get(name) ?? 0) + 1);
    for (const declaration of view.unit.declarations) {
      const { tokens, scope, names, shareable } = declaration;
      // The overloads of a name go or stay together.
      const key = [
        scope,
        ...[...names.keys()].map((name) => counts.get(name)),
        ...tokens.map(({ text }) => view.macros.get(text) ?? text),
      ].join(' ');
      const first = shareable ? firsts.get(key) : undefined;
      const isPrivate = ({ text }: Token): boolean => (view.own.get(text) ?? 'external') !== 'external';
      if (first && first !== view && !tokens.some(isPrivate)) {
        view.dropped.push(declaration);
        for (const name of names.keys()) view.borrowed.set(name, first);
        continue;
      }
      if (shareable && !first) firsts.set(key, view);
      for (const [name, linkage] of names) if (view.own.get(name) !== 'internal') view.own.set(name, linkage);
    }
  }
}

/** The units, among those that mention a name, whose own declaration of it must be renamed. */
function yielding(name: string, mentioning: View[]): View[] {
  const declaring = mentioning.filter(({ own }) => own.has(name));
  const isPrivate = ({ own, hasOwnHeaders }: View): boolean =>
    own.get(name) === 'internal' ||
    (own.get(name) === 'constant' && !hasOwnHeaders) ||
    (own.get(name) !== 'external' && declaring.length > 1);
  const candidates = declaring.filter(isPrivate);
  const isWanted = mentioning.filter(({ borrowed }) => !borrowed.has(name)).length > candidates.length;
  const keeper = isWanted
    ? undefined
    : (candidates.find(({ members }) => members.has(name)) ?? candidates[0]);
  return candidates.filter((view) => view !== keeper);
}

/** New texts for the tokens of the units. */
export function settleClashes(units: Unit[]): Map<Token, string> {
  const views = units.map((unit, index) => new View(unit, index + 1));
  dropRepeats(views);
  const mentioning = new Map(
    views.flatMap(({ own }) => [...own.keys()].map((name) => [name, new Set<View>()])),
  );
  for (const view of views) for (const { text } of view.words()) mentioning.get(text)?.add(view);
  const renamed = new Map(
    [...mentioning].map(([name, found]) => [name, new Set(yielding(name, [...found]))]),
  );
  const edits = new Map<Token, string>();
  for (const view of views) {
    // Inside its class a member looks like a global, so a member of the same name is renamed with it.
    for (const token of view.words(view.members)) {
      const home = view.borrowed.get(token.text) ?? view;
      if (renamed.get(token.text)?.has(home)) edits.set(token, `roads${home.number}_${token.text}`);
    }
    for (const { tokens } of view.dropped) for (const token of tokens) edits.set(token, '');
  }
  return edits;
}
