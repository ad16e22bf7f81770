// Simpler lists of choices. The validator writes each out again, which cuts loops short and keeps values in bounds.
import { groupedBy } from '../../base/lists.js';
import type { Choice, Recording } from '../../problem/reversal.js';
import { lowerValues, runsIn } from '../text-edits.js';

export type ChoiceEdits = (reading: Recording) => Iterable<() => Choice[]>;

/** The choices of a loop, as places in the list. */
interface Loop {
  /** Where each round starts, and last where the loop ends. */
  starts: number[];
  rounds: number;
}

/** A count, and what follows it up to the next count of its site. */
interface Scope {
  at: number;
  count: number;
  end: number;
  loops: Loop[];
  /** Whether a word is as long as the count. */
  hasWord: boolean;
  /** The sites whose values name one of the things counted, and the name of the first thing. */
  labels: Set<number>;
  base: number;
}

const range = (start: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => start + index);

function placesBySite(choices: Choice[], from: number, to: number): number[][] {
  return [...groupedBy(range(from, to - from), (at) => String(choices[at].site)).values()];
}

/** Those that have about as many rounds as `count` says. Sites that take turns are one loop. */
function loopsIn(bySite: number[][], count: number): Loop[] {
  const loops: Loop[] = [];
  for (const places of bySite.filter(({ length }) => Math.abs(length - count) <= 1)) {
    if (places[0] < (loops.at(-1)?.starts.at(-1) ?? 0)) continue;
    const last = places[places.length - 1];
    const isInside = (other: number[]): boolean =>
      other[0] >= places[0] && (other[0] <= last || (places.length === 1 && other.length === 1));
    const end = bySite
      .filter(isInside)
      .reduce((most, other) => Math.max(most, other[other.length - 1]), last);
    loops.push({ starts: [...places, end + 1], rounds: places.length });
  }
  return loops;
}

function* scopesIn(choices: Choice[]): Generator<Scope> {
  const ends = new Map(
    placesBySite(choices, 0, choices.length).flatMap((places) =>
      places.map((at, index) => [at, places[index + 1]]),
    ),
  );
  for (const [at, { value, least }] of choices.entries()) {
    const count = Number(value);
    const end = ends.get(at) ?? choices.length;
    if (value <= least || count < 1 || end === at + 1) continue;
    const bySite = placesBySite(choices, at + 1, end);
    const isLabel = (places: number[]): boolean => {
      const most = places.reduce((widest, each) => Math.max(widest, Number(choices[each].most)), 0);
      return most > 0 && most <= count && most >= count - 2;
    };
    const loops = loopsIn(bySite, count);
    const labelled = bySite.filter(isLabel).map(([first]) => choices[first]);
    const hasWord = range(at, end - at).some((each) => choices[each].word.length === count);
    if (loops.length + labelled.length === 0 && !hasWord) continue;
    const base =
      labelled.some(({ least: own }) => own <= 0n) && labelled.every(({ most }) => most < value) ? 0 : 1;
    yield { at, count, end, loops, hasWord, labels: new Set(labelled.map(({ site }) => site)), base };
  }
}

/** The things that go, counted from 0, each with the one that takes over its mentions. */
type Merged = Map<number, number | undefined>;

function labelsIn(choices: Choice[], { labels, base }: Scope, { starts }: Loop, round: number): number[] {
  const own = round < 0 ? [] : choices.slice(starts[round], starts[round + 1]);
  return own.filter(({ site }) => labels.has(site)).map(({ value }) => Number(value) - base);
}

function survivorOf(merged: Merged, thing: number): number | undefined {
  const trail = new Set<number>();
  let now: number | undefined = thing;
  for (; now !== undefined && merged.has(now); now = merged.get(now)) {
    if (trail.has(now)) return undefined;
    trail.add(now);
  }
  for (const each of trail) merged.set(each, now);
  return now;
}

/** Each round takes away a thing that it names: an edge is contracted, and a permutation loses that value. */
function mergedBy(choices: Choice[], scope: Scope, loop: Loop, rounds: number[]): Merged {
  const merged: Merged = new Map();
  for (const round of rounds) {
    const named = labelsIn(choices, scope, loop, round).flatMap((thing) => survivorOf(merged, thing) ?? []);
    const kept = Math.min(...named.slice(0, 2));
    const gone = Math.max(...named.slice(0, 2));
    if (named.length > 0) merged.set(gone, kept < gone ? kept : undefined);
  }
  return merged;
}

/** @param own A loop that loses these rounds. The others lose those of the things that go. */
function without(choices: Choice[], scope: Scope, merged: Merged, own?: [Loop, number[]]): Choice[] {
  const { at, count, end, loops, labels, base } = scope;
  const dropped = new Set<number>();
  for (const loop of loops) {
    const rounds =
      loop === own?.[0]
        ? own[1]
        : [...merged.keys()].map((thing) => thing - Math.max(0, count - loop.rounds));
    for (const round of rounds.filter((each) => each >= 0 && each < loop.rounds))
      for (let place = loop.starts[round]; place < loop.starts[round + 1]; place++) dropped.add(place);
  }
  const gone = [...merged.keys()].sort((a, b) => a - b);
  const renamed = (thing: number): number => {
    const survivor = survivorOf(merged, thing) ?? thing;
    let low = 0;
    let high = gone.length;
    while (low < high)
      [low, high] =
        gone[(low + high) >> 1] < survivor ? [((low + high) >> 1) + 1, high] : [low, (low + high) >> 1];
    return survivor - low;
  };
  return choices.flatMap((choice, place) => {
    const { site, value, word } = choice;
    if (place === at) return { ...choice, value: value - BigInt(own?.[1].length ?? merged.size) };
    if (place < at || place >= end) return choice;
    if (dropped.has(place)) return [];
    if (word.length === count)
      return { ...choice, word: [...word].filter((_, letter) => !merged.has(letter)).join('') };
    return labels.has(site) ? { ...choice, value: BigInt(renamed(Number(value) - base) + base) } : choice;
  });
}

/** Drops some of what a count counts, with all that belongs to it, and closes the gaps among the labels. */
export const withoutCounted: ChoiceEdits = function* ({ choices }) {
  for (const scope of scopesIn(choices)) {
    const { count, loops, labels } = scope;
    const parents = loops.find(({ rounds }) => rounds === count - 1);
    const parentOf = (thing: number): number | undefined =>
      parents && labelsIn(choices, scope, parents, thing - 1).at(0);
    for (const [start, size] of runsIn(count)) {
      for (const loop of loops.filter(({ rounds }) => start + size <= rounds)) {
        const own = (): [Loop, number[]] => [loop, range(start, size)];
        if (labelsIn(choices, scope, loop, start).length > 0)
          yield () => without(choices, scope, mergedBy(choices, scope, ...own()), own());
        if (loops.length + labels.size > 1) yield () => without(choices, scope, new Map(), own());
      }
      const things = (): Merged => new Map(range(start, size).map((thing) => [thing, parentOf(thing)]));
      yield () => without(choices, scope, things());
      // The width of a grid may happen to be its height too.
      if (scope.hasWord && loops.length > 0) yield () => without(choices, { ...scope, loops: [] }, things());
    }
  }
};

/** Rounds of a loop that runs to the end of a line or of the file, and letters of a word. */
export const withoutUncounted: ChoiceEdits = function* ({ choices, sites }) {
  for (const places of placesBySite(choices, 0, choices.length)) {
    if (sites.find(({ id }) => id === choices[places[0]].site)?.kind !== 'more') continue;
    for (const [start, size] of runsIn(places.length - 1))
      yield () => choices.toSpliced(places[start], places[start + size] - places[start]);
  }
  for (const [at, choice] of choices.entries()) {
    const { word } = choice;
    for (const [start, size] of word.length > 1 ? runsIn(word.length) : [])
      yield () => choices.with(at, { ...choice, word: word.slice(0, start) + word.slice(start + size) });
  }
};

const simplest = ({ least, most }: Choice): bigint => (least > 0n ? least : most < 0n ? most : 0n);

/** All the values of a site at once, and then each by itself. */
export const withLowerChoices: ChoiceEdits = function* ({ choices }) {
  for (const places of placesBySite(choices, 0, choices.length).filter(({ length }) => length > 1)) {
    const { site } = choices[places[0]];
    const all = (lower: (choice: Choice) => bigint): Choice[] =>
      choices.map((each) => (each.site === site ? { ...each, value: lower(each) } : each));
    yield () => all(simplest);
    yield () => {
      const values = [...new Set(places.map((at) => choices[at].value))].sort((a, b) => Number(a - b));
      const ranks = new Map(values.map((value, rank) => [value, BigInt(rank)]));
      return all((each) => simplest(each) + (ranks.get(each.value) as bigint));
    };
  }
  for (const [at, choice] of choices.entries()) {
    const lower = [simplest(choice), ...lowerValues(String(choice.value)).map(BigInt)];
    for (const value of new Set(lower))
      if (value !== choice.value && value >= choice.least && value <= choice.most)
        yield () => choices.with(at, { ...choice, value });
  }
};
