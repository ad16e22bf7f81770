import { COVERS, rolesOf, type Outline } from './kit/covers.js';
import { Frame } from './kit/frame.js';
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
import { SHAPES, type ShapeName } from './kit/shapes.js';
import type { Sketch } from './kit/sketch.js';

interface Options extends Outline, Weighing {
  size: number;
  twins: 'no' | 'yes';
  tries: number;
}

/** Frames that may turn out not to take the shape, for each of the first three tries. */
const MISFITS = 20;

/** The most misleading of several draws. */
function bestPiece(sketch: Sketch, options: Options & Size): Piece | undefined {
  const { n, shape, roads, tries } = options;
  let best: Piece | undefined;
  let bestScore = -1;
  // Draws that miss the shape or the cover count too, as long as a few are left to choose from.
  const isDone = (fits: number, misfits: number): boolean =>
    misfits >= MISFITS * Math.min(3, tries) || (fits + misfits >= tries && 4 * fits >= tries);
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
    if (piece && score > bestScore) {
      best = piece;
      bestScore = score;
    }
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
      choices: COVERS,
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
