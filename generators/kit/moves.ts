import type { Road } from '../../model/instance.js';
import { across, type Choice } from './choice.js';

/** Opening `road` takes a leaf from the star of centre `from` to that of centre `to`. */
export interface Move {
  road: Road;
  from: number;
  to: number;
}

/** Stands for the room below the cap: a row of moves may start and end at stars that change size. */
const ROOM = 0;

/** The nodes not yet `seen` that `root` reaches, each after all that a depth-first search enters from it. */
function finishingOrder(next: number[][], root: number, seen: Uint8Array, order: number[] = []): number[] {
  if (seen[root]) return order;
  seen[root] = 1;
  for (const path = [root], tried = [0]; path.length > 0;) {
    const top = path.length - 1;
    const to = next[path[top]].at(tried[top]++);
    if (to === undefined) {
      order.push(path[top]);
      path.pop();
      tried.pop();
    } else if (!seen[to]) {
      seen[to] = 1;
      path.push(to);
      tried.push(0);
    }
  }
  return order;
}

function possibleMoves({ roadsAt, openAt, centres, role }: Choice): Move[] {
  const moves: Move[] = [];
  for (const to of centres) {
    for (const road of roadsAt[to]) {
      const leaf = across(road, to);
      const from = across(openAt[leaf][0], leaf);
      if (from !== to && role[leaf] === (role[to] === 'centre' ? 'leaf' : 'paired'))
        moves.push({ road, from, to });
    }
  }
  return moves;
}

/** The arcs between stars, and between them and the room, as lists by tail and by head. */
function arcsOf(
  { openAt, centres, role }: Choice,
  moves: Move[],
  k: number,
): Record<'next' | 'previous', number[][]> {
  const next = openAt.map((): number[] => []);
  const previous = openAt.map((): number[] => []);
  const link = (from: number, to: number): void => {
    next[from].push(to);
    previous[to].push(from);
  };
  moves.forEach(({ from, to }) => link(from, to));
  centres.forEach((centre) => {
    if (role[centre] === 'centre' && openAt[centre].length > 1) link(ROOM, centre);
    if (role[centre] === 'centre' && openAt[centre].length < k) link(centre, ROOM);
  });
  return { next, previous };
}

/**
 * The closed roads that some other smallest choice opens: the moves that lie on a cycle.
 * `finish` ranks the stars so that every cycle has a move to a higher rank, and many have just one.
 */
export function usableMoves(choice: Choice, k: number): { moves: Move[]; finish: number[] } {
  const moves = possibleMoves(choice);
  const { next, previous } = arcsOf(choice, moves, k);
  const seen = new Uint8Array(next.length);
  const order = finishingOrder(next, ROOM, seen);
  choice.centres.forEach((centre) => finishingOrder(next, centre, seen, order));

  // Kosaraju's second pass finds the strong components.
  const finish = new Array<number>(next.length).fill(0);
  const component = [...finish];
  seen.fill(0);
  order.reverse().forEach((root, index) => {
    finish[root] = order.length - index;
    finishingOrder(previous, root, seen).forEach((node) => (component[node] = index));
  });
  return { moves: moves.filter(({ from, to }) => component[from] === component[to]), finish };
}
