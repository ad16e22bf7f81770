import type { Road } from '../model/instance.js';
import { defineGenerator } from './kit/generator.js';
import { OptionError, type Size } from './kit/options.js';
import {
  coverWithStars,
  decoysOption,
  placePiece,
  temptationOption,
  weighPiece,
  type Piece,
  type Weighing,
} from './kit/piece.js';
import type { Sketch } from './kit/sketch.js';
import { hasChoice, smallGraphs, type SmallGraph } from './kit/small-graphs.js';

interface Options extends Weighing {
  smallest: number;
  largest: number;
  roads: number;
  page: number;
  joined: 'no' | 'yes';
  tries: number;
}

/** Patterns that are joined to each other. */
const GROUP = 3;

interface Placement {
  graph: SmallGraph;
  /** Whether its larger side goes on the left. */
  flipped: boolean;
}

const known = new Map<string, SmallGraph[]>();

/** The graphs in which something can close, and that k allows. */
function patternsOf({ k, smallest, largest }: Options & Size): SmallGraph[] {
  const key = [Math.min(k, largest), smallest, largest].join();
  const sizes = Array.from({ length: largest - smallest + 1 }, (_, index) => smallest + index);
  const graphs =
    known.get(key) ??
    sizes.flatMap(smallGraphs).filter((graph) => graph.smallSide > 1 && hasChoice(graph, k));
  known.set(key, graphs);
  return graphs;
}

/** Takes from `waiting` the first graphs that fit, so that what is left of the page can still be covered. */
function takePage(waiting: SmallGraph[], { n, k, roads }: Options & Size): Placement[] {
  const page: Placement[] = [];
  let left = n;
  let right = n;
  let spare = roads;
  for (let at = 0; at < waiting.length && left > 1 && right > 1; at++) {
    const graph = waiting[at];
    const flipped = left > right;
    const sides = [graph.smallSide, graph.neighbours.length];
    const leftOver = left - sides[flipped ? 1 : 0];
    const rightOver = right - sides[flipped ? 0 : 1];
    const fewer = Math.min(leftOver, rightOver);
    const more = Math.max(leftOver, rightOver);
    if (fewer < 0 || more > k * fewer || graph.roads + more > spare) continue;
    left = leftOver;
    right = rightOver;
    spare = spare - graph.roads;
    page.push({ graph, flipped });
    waiting.splice(at--, 1);
  }
  return page;
}

/** After the last pattern come the first again, so that every page is full. */
function pageOf(options: Options & Size): Placement[] {
  const patterns = patternsOf(options);
  const waiting: SmallGraph[] = [];
  let page: Placement[] = [];
  for (let number = 1; number <= options.page; number++) {
    while (patterns.length > 0 && waiting.length < options.n) waiting.push(...patterns);
    page = takePage(waiting, options);
  }
  return page;
}

function bestWeighing(sketch: Sketch, { graph, flipped }: Placement, options: Options & Size): Piece {
  const n = graph.neighbours.length;
  const roads: Road[] = [];
  graph.neighbours.forEach((set, large) => {
    for (let small = 0; small < graph.smallSide; small++) {
      if ((set >> small) & 1)
        roads.push({ u: 1 + (flipped ? large : small), v: n + 1 + (flipped ? small : large), w: 0 });
    }
  });
  const weigh = (): Piece =>
    weighPiece(
      sketch,
      n,
      roads.map((road) => ({ ...road })),
      options,
    );
  return Array.from({ length: options.tries }, weigh).reduce((a, b) => (b.score > a.score ? b : a));
}

export const patterns = defineGenerator<Options>({
  name: 'patterns',
  summary:
    'every small connected graph in turn, each with scenery under which the tempting local choice loses',
  least: { n: 2 },
  variety: 3,
  options: {
    smallest: { about: 'the fewest districts in a pattern', range: () => [4, 8], fallback: '4' },
    largest: {
      about: 'the most districts in a pattern',
      range: ({ smallest }) => [smallest, 8],
      fallback: '7',
    },
    roads: {
      about: 'the most roads',
      range: ({ n }, { maxM }) => [n + 1, Math.min(n * n, maxM)],
      fallback: 'max',
    },
    page: { about: 'each page goes on where the one before was full', range: () => [1, 16], fallback: '1' },
    joined: {
      about: 'yes joins the patterns in threes, by heavy roads that no smallest choice uses',
      choices: ['no', 'yes'],
      fallback: 'no',
    },
    weights: temptationOption,
    decoys: decoysOption,
    tries: {
      about: 'weighings of each pattern, of which the most misleading is kept',
      range: ({ n }) => [1, Math.ceil(200 / n)],
      fallback: ({ n }) => Math.min(6, Math.floor(200 / n)),
    },
  },
  draw(sketch, options) {
    const { random } = sketch;
    const page = pageOf(options);
    if (page.length === 0) throw new OptionError('no pattern fits; try a larger --n or --roads');
    const links: [number, number][] = [];
    let earlier: number[] = [];
    for (const [index, placement] of page.entries()) {
      // Groups of an odd size make components that have stars on both sides, and yet more districts on one.
      if (index % GROUP === 0) earlier = [];
      const piece = bestWeighing(sketch, placement, options);
      const label = placePiece(sketch, piece);
      // A road between districts that are not leaves keeps the roles, and as a bridge it lies on no exchange.
      const ends = label.filter((district, own) => district > 0 && piece.choice?.role[own] !== 'leaf');
      const end = random.pick(ends);
      const others = earlier.filter((other) => other > sketch.n !== end > sketch.n);
      if (others.length > 0) links.push([end, random.pick(others)]);
      earlier.push(...ends);
    }
    coverWithStars(sketch, options.k);
    if (options.joined === 'no') return;
    const heaviest = sketch.roads.reduce((most, { w }) => Math.max(most, w), 0);
    for (const [a, b] of links.slice(0, options.roads - sketch.roads.length)) sketch.join(a, b, heaviest);
  },
});
