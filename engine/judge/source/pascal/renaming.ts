// Gives the globals of a program and its units one scope, in which each name still means what it meant.
import { UserError } from '../../../base/errors.js';
import type { Edits } from './modes.js';
import type { Outline } from './outline.js';
import type { Mention } from './scopes.js';

/** It stands where a unit's name stood, since it too reaches a global past any local or member. */
export const PROGRAM_NAME = 'roads_joined';
const MAX_ANCESTORS = 100;

interface Use {
  file: Outline;
  at: number;
  /** Undefined for a name of the compiler's own units. */
  home?: Outline;
  /** Inside "with" it may be a field, which only types would tell. */
  ambiguous: boolean;
}

class Resolver {
  /** The units that it uses, with the place from which each is seen. The last has the first say. */
  private readonly seen: { unit: Outline; from: number }[];

  constructor(
    private readonly file: Outline,
    private readonly units: Map<string, Outline>,
    private readonly members: Set<string>,
    private readonly resolvers: Map<Outline, Resolver>,
  ) {
    const places = new Map(file.uses.map(({ name, at }) => [units.get(name), at]));
    this.seen = [...places].flatMap(([unit, from]) => (unit ? [{ unit, from }] : []));
  }

  homeOf(name: string, at: number): Outline | undefined {
    const { names, code } = this.file;
    const own = names.globals.get(name);
    // A pointer type may name a type that follows it.
    if (own && (own.at <= at || (code[at - 1].key === '^' && code[at - 2].key === '='))) return this.file;
    return this.seen.findLast(({ unit, from }) => from < at && unit.names.globals.get(name)?.exported)?.unit;
  }

  useOf({ at, owner, insideWith }: Mention, edits: Edits): Use | undefined {
    const { file } = this;
    const { key } = file.code[at];
    if (this.isMember(key, owner, at)) return undefined;
    const home = this.homeOf(key, at);
    const qualifier = home ? undefined : this.qualifierAt(at);
    if (!qualifier) return { file, at, home, ambiguous: insideWith && this.members.has(key) };
    for (let part = at; part < qualifier.end - 1; part++)
      edits.set(file.code[part], part > at ? '' : PROGRAM_NAME);
    return { file, at: qualifier.end, home: qualifier.unit, ambiguous: false };
  }

  private qualifierAt(at: number): { unit: Outline; end: number } | undefined {
    const { code, ownName } = this.file;
    for (let end = at + 2, name = code[at].key; code[end - 1]?.key === '.' && end < at + 10; end += 2) {
      const unit = name === ownName ? this.file : this.units.get(name);
      if (unit?.names.globals.has(code[end]?.key)) return { unit, end };
      name += `.${code[end]?.key}`;
    }
    return undefined;
  }

  private isMember(name: string, owner: string | undefined, at: number): boolean {
    if (!this.members.has(name)) return false;
    let home = owner === undefined ? undefined : this.homeOf(owner, at);
    for (let depth = 0; owner && home && depth < MAX_ANCESTORS; depth++) {
      const structure = home.names.structures.get(owner);
      if (structure?.members.has(name)) return true;
      const declaredAt = home.names.globals.get(owner)!.at;
      owner = structure?.parent;
      home = owner ? this.resolvers.get(home)!.homeOf(owner, declaredAt - 1) : undefined;
    }
    return false;
  }
}

/** The one file whose global keeps a name, or all of them where they overload each other. */
function keepersOf(name: string, uses: Use[], homes: Set<Outline>): Outline[] {
  const overloading = [...homes].filter(({ names }) => names.globals.get(name)!.overload);
  const isExternalToo = uses.some(({ home }) => !home);
  const shared = overloading.filter((home) => !home.isUnit || home.names.globals.get(name)!.exported);
  if (shared.length > 1 || (shared.length > 0 && isExternalToo)) return shared;
  // The program comes last, so that its names hide nothing from the units.
  const free = [...homes].filter(({ isUnit }) => !isUnit || !isExternalToo);
  const pinned = uses.find(({ ambiguous, home }) => ambiguous && home)?.home;
  return pinned && free.includes(pinned) ? [pinned] : free.slice(-1);
}

/** `files` ends with the program. No global may keep a name in `taken`. */
export function renamings(files: Outline[], units: Map<string, Outline>, taken: Set<string>): Edits {
  const edits: Edits = new Map();
  const members = new Set(files.flatMap(({ names }) => [...names.members]));
  const byName = new Map(
    files.flatMap(({ names }) => [...names.globals.keys()].map((name) => [name, [] as Use[]])),
  );
  const resolvers = new Map<Outline, Resolver>();
  for (const file of files) resolvers.set(file, new Resolver(file, units, members, resolvers));
  for (const [file, resolver] of resolvers) {
    for (const mention of file.names.mentions) {
      const use = resolver.useOf(mention, edits);
      if (use) byName.get(file.code[use.at].key)?.push(use);
    }
  }
  const numbers = new Map(files.map((file, index) => [file, index + 1]));
  for (const [name, uses] of byName) {
    const homes = new Set(uses.flatMap(({ home }) => home ?? []));
    const keepers = new Set(taken.has(name) ? [] : keepersOf(name, uses, homes));
    for (const { file, at, home, ambiguous } of uses) {
      if (!home || keepers.has(home)) continue;
      const token = file.code[at];
      if (ambiguous)
        throw new UserError(
          `${file.name}: inside "with", ${token.text} may be a field or a global whose name is needed twice; rename one`,
        );
      edits.set(token, `roads${numbers.get(home)}_${token.text.replace('&', '')}`);
    }
  }
  return edits;
}
