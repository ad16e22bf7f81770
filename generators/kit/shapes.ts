import type { Frame } from './frame.js';

type Accepts = (u: number, v: number) => boolean;

export interface Shape {
  /** The most roads at a centre, given the roads that may be spent on each left district. */
  degree?: (share: number) => number;
  /** Set where the shape always has a perfect matching. */
  perfect?: boolean;
  /** Set where one side should have as few centres as it can, which leaves room for the most roads. */
  lopsided?: boolean;
  /** Adds roads, up to `most` where their number is free. False where this frame cannot take the shape. */
  build: (frame: Frame, most: number) => boolean;
}

/** Mostly roads that give the optimum rivals, and a few that only look good. */
function fill(frame: Frame, target: number, accepts?: Accepts): boolean {
  frame.offer('usable', target - frame.random.int(0, Math.ceil(target / 10)), accepts);
  frame.offer('useless', target, accepts);
  frame.offer('usable', target, accepts);
  return frame.roads.length === target;
}

function fillFreely(frame: Frame, most: number): boolean {
  fill(frame, most);
  return true;
}

function growForest(frame: Frame, trees: number): boolean {
  const joinsTwo: Accepts = (u, v) => !frame.connects(u, v);
  frame.offer('usable', 2 * frame.n - trees, joinsTwo);
  return fill(frame, 2 * frame.n - trees, joinsTwo);
}

function boundedBy(degree: number): Shape {
  return {
    degree: () => degree,
    build(frame, most) {
      const hasRoom: Accepts = (u, v) => frame.degree[u] < degree && frame.degree[v] < degree;
      frame.offer('usable', Math.min(most, degree * frame.n), hasRoom);
      fill(frame, Math.min(most, degree * frame.n), hasRoom);
      return true;
    },
  };
}

export const SHAPES = {
  any: { build: fillFreely },
  forest: { build: (frame) => growForest(frame, 2) },
  tree: { build: (frame) => growForest(frame, 1) },
  'false-tree': {
    build: (frame) => fill(frame, 2 * frame.n - 1, (u, v) => frame.components > 2 || frame.connects(u, v)),
  },
  'one-cycle': {
    build(frame) {
      if (!growForest(frame, 1)) return false;
      frame.offer('usable', 2 * frame.n);
      return fill(frame, 2 * frame.n);
    },
  },
  'cycle-each': { build: (frame) => fill(frame, 2 * frame.n, (u, v) => frame.cyclesWith(u, v) <= 1) },
  paths: {
    degree: () => 2,
    lopsided: true,
    build(frame) {
      frame.offer(
        'usable',
        2 * frame.n,
        (u, v) => frame.degree[u] < 2 && frame.degree[v] < 2 && !frame.connects(u, v),
      );
      return true;
    },
  },
  'degree-2': boundedBy(2),
  'degree-3': boundedBy(3),
  'left-regular': {
    degree: (share) => share,
    build(frame, most) {
      const degree = Math.floor(most / frame.n);
      fill(frame, degree * frame.n, (u) => frame.degree[u] < degree);
      return frame.degree.slice(1, frame.n + 1).every((each) => each === degree);
    },
  },
  regular: {
    perfect: true,
    build(frame, most) {
      const { n, random } = frame;
      const others = random.shuffle(Array.from({ length: Math.max(0, n - 2) }, (_, index) => index + 2));
      for (const shift of [0, 1, ...others].slice(0, Math.floor(most / n)))
        for (let left = 0; left < n; left++) frame.join(left + 1, n + 1 + ((left + shift) % n));
      return true;
    },
  },
  blocks: {
    build(frame, most) {
      frame.offer('usable', most + 1);
      return true;
    },
  },
  'no-pendant': {
    build(frame, most) {
      const isPendant = (district: number): boolean => frame.degree[district] === 1;
      frame.offer('usable', most, (u, v) => isPendant(u) && isPendant(v));
      frame.offer('usable', most, (u, v) => isPendant(u) || isPendant(v));
      fill(frame, most);
      return !frame.degree.includes(1);
    },
  },
  hub: {
    build(frame, most) {
      for (let right = frame.n + 1; right <= 2 * frame.n; right++) frame.join(1, right);
      return fillFreely(frame, most);
    },
  },
  densest: { lopsided: true, build: fillFreely },
} satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;
