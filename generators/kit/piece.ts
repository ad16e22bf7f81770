import type { Road } from '../../model/instance.js';
import { leavesFarthestFirst, smallestChoice, type Choice } from './choice.js';
import type { ChoiceOption } from './options.js';
import { opposite, type Sketch } from './sketch.js';
import { tempt } from './tempt.js';
import { temptationOf } from './temptations.js';

/** Scenery is drawn from 0 to `span`, and then becomes `base + step * w`. */
type Scale = (maxW: number) => { span: number; base?: number; step?: number };

const SCALES = {
  tight: (maxW) => ({ span: maxW }),
  loose: (maxW) => ({ span: maxW }),
  low: (maxW) => ({ span: Math.min(4, maxW) }),
  high: (maxW) => ({ span: Math.min(40, maxW), base: Math.max(0, maxW - 40) }),
  bits: (maxW) => ({ span: Math.min(1, maxW) }),
  two: (maxW) => ({ span: 1, base: Math.floor(maxW / 7), step: Math.floor(maxW / 2) }),
  equal: (maxW) => ({ span: 0, base: Math.ceil(maxW / 3) }),
} satisfies Record<string, Scale>;

type Temptation = keyof typeof SCALES;

export const temptationOption: ChoiceOption<Temptation> = {
  about:
    'tight makes every rival lose by very little, and loose only some; low and high stay at one limit; ' +
    'bits, two and equal use at most two values',
  choices: Object.keys(SCALES) as Temptation[],
  fallback: 'tight',
};

export const decoysOption: ChoiceOption<Weighing['decoys']> = {
  about:
    'the scenery of roads that no smallest choice uses; light ones give a wrong rule no cause to fall back',
  choices: ['heavy', 'light'],
  fallback: 'heavy',
};

export interface Weighing {
  weights: Temptation;
  decoys: 'heavy' | 'light';
}

/** A weighed graph with labels of its own: left districts from 1, and right ones from n + 1. */
export interface Piece {
  n: number;
  roads: Road[];
  /** Its optimum. Missing where it is FACELESS. */
  choice?: Choice;
  score: number;
  capBinds: boolean;
}

/** Picks a smallest choice, and sets the scenery of `roads` so that it is the optimum but does not look it. */
export function weighPiece(
  sketch: Sketch,
  n: number,
  roads: Road[],
  { k, weights: style, decoys }: Weighing & { k: number },
): Piece {
  const { random } = sketch;
  const { span, base = 0, step = 1 }: ReturnType<Scale> = SCALES[style](sketch.maxW);
  const choice = smallestChoice(n, k, roads, random);
  let rating = { score: roads.length, capBinds: false };
  if (choice) {
    const moves = tempt(choice, roads, { k, span, decoys }, random);
    if (style === 'loose')
      for (const { road } of moves) if (random.chance(0.4)) road.w = random.int(0, road.w);
    rating = temptationOf(choice, roads, moves, k);
  } else {
    for (const road of roads) road.w = random.int(0, span);
  }
  for (const road of roads) road.w = base + step * road.w;
  return { n, roads, choice, ...rating };
}

/** Copies a piece to fresh districts. Returns the new label of each of its own. */
export function placePiece(sketch: Sketch, { n, roads, choice }: Piece): number[] {
  const label = new Array<number>(2 * n + 1).fill(0);
  for (const road of roads) {
    const { u, v, w } = road;
    const copy = sketch.join(
      (label[u] ||= sketch.district('left')),
      (label[v] ||= sketch.district('right')),
      w,
    );
    if (choice?.openAt[u][0] === road && sketch.keyRoads.length < 2) sketch.keyRoads.push(copy);
  }
  // A matching built in the order of labels leaves these out, far from where the optimum has its spare leaves.
  if (choice) for (const leaf of leavesFarthestFirst(choice)) sketch.keyDistricts.push(label[leaf]);
  return label;
}

/** Covers the unused districts, of which one side may have up to k times as many, with stars and pairs. */
export function coverWithStars(sketch: Sketch, k: number): void {
  const side = sketch.unused('left') < sketch.unused('right') ? 'left' : 'right';
  while (sketch.unused(side) > 0) {
    const size = Math.min(k, sketch.unused(opposite(side)) - sketch.unused(side) + 1);
    const centre = sketch.district(side);
    for (const leaf of sketch.districts(opposite(side), size))
      sketch.join(centre, leaf, sketch.between(0, 1));
  }
}
