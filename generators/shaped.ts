import type { Random } from '../engine/core/random.js';
import { Frame, type Roles } from './kit/frame.js';
import { defineGenerator } from './kit/generator.js';
import { OptionError, type Size } from './kit/options.js';
import {
  decoysOption,
  placePiece,
  temptationOption,
  weighPiece,
  type Piece,
  type Weighing,
} from './kit/piece.js';
import { SHAPES, type Shape, type ShapeName } from './kit/shapes.js';
import type { Sketch } from './kit/sketch.js';
import { fewestCentres, largestSurplus } from './kit/star-forest.js';

type Cover = 'pairs' | 'stars' | 'capped' | 'none';

interface Options extends Weighing {
  shape: ShapeName;
  cover: Cover;
  size: number;
  roads: number;
  twins: 'no' | 'yes';
  tries: number;
}

/** Frames that may turn out not to take the shape, before the options are refused. */
const MISFITS = 60;
/** Up to this n every split of the roles is tried. Above it, only those that leave a leaf many centres. */
const SMALL = 12;

function starRoles(n: number, cap: number, { lopsided }: Shape, random: Random): Roles | undefined {
  const largest = cap > 1 ? largestSurplus(n, cap) : 0;
  if (largest === 0) return undefined;
  const usual = Math.ceil(Math.min(largest / 2, n / 4));
  const surplus = lopsided
    ? 1
    : n <= SMALL
      ? random.int(1, random.int(1, largest))
      : random.int(usual >> 1, usual);
  const least = fewestCentres(surplus, cap);
  const free = n - surplus - 2 * least;
  const used = lopsided || random.chance(0.5) ? free : free - random.int(0, n <= SMALL ? free : free >> 2);
  const onRight = lopsided
    ? Math.min(used, random.int(0, 1))
    : (random.int(0, used) + random.int(0, used + 1)) >> 1;
  return { surplus, cap, rightCentres: least + onRight, leftCentres: least + used - onRight };
}

/** One star can be full while another on its side has a leaf to spare. */
function cappedRoles(n: number, k: number, cap: number, random: Random): Roles | undefined {
  const largest = cap < 2 ? 0 : Math.min(largestSurplus(n, cap), n - 4);
  if (largest < k) return undefined;
  const surplus = random.int(k, Math.max(k, Math.ceil(Math.min(largest / 2, n / 4))));
  const least = Math.max(2, fewestCentres(surplus, cap));
  const rightCentres = random.int(least, n - surplus - least);
  return { surplus, cap, rightCentres, leftCentres: n - surplus - rightCentres };
}

/** The left leaves are one too many for their centres. The right ones fit, where there is room for that. */
function crowdedRoles(n: number, k: number, { lopsided }: Shape, random: Random): Roles | undefined {
  const most = Math.floor((n - 2) / k);
  if (most < 1) return undefined;
  const rightCentres = lopsided ? 1 : random.int(1, Math.ceil(most * (n <= SMALL ? 1 : 0.4)));
  const surplus = (k - 1) * rightCentres + 1;
  const free = n - surplus - rightCentres;
  const least = Math.min(free, Math.ceil(surplus / Math.max(1, k - 1)));
  if (least * k < surplus) return undefined;
  return { surplus, cap: k + 1, rightCentres, leftCentres: lopsided ? free : random.int(least, free) };
}

function rolesOf({ n, k, shape: name, cover, roads }: Options & Size, random: Random): Roles | undefined {
  const shape: Shape = SHAPES[name];
  const degree = shape.degree?.(Math.floor(roads / n)) ?? n;
  if (cover === 'pairs') return { surplus: 0, leftCentres: 0, rightCentres: 0, cap: 1 };
  if (shape.perfect) return undefined;
  if (cover === 'stars') return starRoles(n, Math.min(k, degree), shape, random);
  if (cover === 'capped') return cappedRoles(n, k, Math.min(k, degree), random);
  return k < degree || name === 'left-regular' ? crowdedRoles(n, k, shape, random) : undefined;
}

/** The most misleading of several draws. */
function bestPiece(sketch: Sketch, options: Options & Size): Piece | undefined {
  const { n, shape, roads, tries } = options;
  let best: Piece | undefined;
  let bestScore = -1;
  // Draws that miss the shape or the cover count too, as long as a few are left to choose from.
  const isDone = (fits: number, misfits: number): boolean =>
    misfits >= MISFITS || (fits + misfits >= tries && 4 * fits >= tries);
  for (let fits = 0, misfits = 0; !isDone(fits, misfits);) {
    const roles = rolesOf(options, sketch.random);
    const frame = roles && new Frame(n, roles, sketch.random);
    if (!roles && options.cover !== 'none') break;
    const isBuilt = frame && SHAPES[shape].build(frame, roads) && frame.roads.length <= roads;
    const piece = isBuilt && weighPiece(sketch, n, frame.roads, options);
    // A narrow range of scenery may keep the cap from ever binding. The best of the other draws then stands in.
    const fit = piece && (piece.capBinds || options.cover !== 'capped');
    if (fit) fits++;
    else misfits++;
    const score = piece ? piece.score + (fit ? 1000 : 0) : -1;
    if (piece && score > bestScore) [best, bestScore] = [piece, score];
  }
  return best;
}

/** The same components with the same scenery in each, where an open road has traded with a closed neighbour. */
function twinOf({ n, roads, choice }: Piece): Piece {
  const scenery = new Map(roads.map((road) => [road, road.w]));
  choice?.roadsAt.slice(0, n + 1).forEach((atLeft, left) => {
    const open = choice.openAt[left].at(0);
    const closed = atLeft.find((road) => !choice.openAt[left].includes(road));
    if (open && closed && left % 2 === 1) scenery.set(open, closed.w).set(closed, open.w);
  });
  return { n, roads: [...scenery].map(([road, w]) => ({ ...road, w })), score: 0, capBinds: false };
}

export const shaped = defineGenerator<Options>({
  name: 'shaped',
  summary: 'a shape that a solution might test for, with scenery that hides its only optimum among near ties',
  variety: 8,
  options: {
    shape: {
      about:
        'false-tree has 2n - 1 roads and a cycle; cycle-each has one in each component; ' +
        'blocks are complete components; a hub meets the whole other side',
      choices: Object.keys(SHAPES) as ShapeName[],
      fallback: 'any',
    },
    cover: {
      about:
        'pairs has a perfect matching and stars has none; capped is stars where k costs scenery; ' +
        'none is FACELESS with no district isolated',
      choices: ['pairs', 'stars', 'capped', 'none'],
      fallback: 'stars',
    },
    size: {
      about: 'below n, separate pieces of about this size have the shape; the first has the cover asked for',
      range: ({ n }) => [Math.min(2, n), n],
      fallback: 'max',
    },
    roads: {
      about: 'the most roads; a regular shape gives each district an equal share',
      range: ({ n }, { maxM }) => [n, Math.min(n * n, maxM)],
      fallback: ({ n }) => 2 * n,
    },
    weights: temptationOption,
    decoys: decoysOption,
    twins: {
      about: 'yes repeats each piece with the same scenery on other roads',
      choices: ['no', 'yes'],
      fallback: 'no',
    },
    tries: {
      about: 'draws of each piece, of which the one that misleads most rules of thumb is kept',
      range: ({ roads }) => [1, Math.ceil(600 / roads)],
      fallback: ({ roads }) => Math.floor(240 / Math.max(15, roads)),
    },
  },
  draw(sketch, options) {
    const { n, size: usual, cover, twins } = options;
    for (let index = 0; sketch.unused('left') > 0; index++) {
      const unused = sketch.unused('left');
      const size =
        unused < 2 * usual ? unused : Math.min(unused - usual, usual + sketch.random.int(0, usual >> 2));
      const roads = Math.min(size * size, Math.floor((options.roads * size) / n));
      const later = index % 3 === 2 || cover === 'pairs' ? 'pairs' : 'stars';
      const own = { ...options, n: size, roads, cover: index === 0 ? cover : later } as const;
      const piece =
        bestPiece(sketch, own) ??
        (index > 0 && bestPiece(sketch, { ...own, cover: later === 'pairs' ? 'stars' : 'pairs' }));
      if (!piece) throw new OptionError('found no such graph; try another --n, --k, --cover or --roads');
      placePiece(sketch, piece);
      if (twins === 'yes' && (unused === 2 * size || unused >= 2 * size + usual))
        placePiece(sketch, twinOf(piece));
    }
  },
});
