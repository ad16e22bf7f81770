import type { Road } from '../../model/instance.js';
import { across, isOpen, type Choice } from './choice.js';
import type { Move } from './moves.js';

/** The ways in which a rule of thumb misses the optimum. Each is a bit, so that it counts once. */
const MISSES = {
  heaviestIsClosed: 1 << 0,
  lightestIsOpen: 1 << 1,
  closedBeatsOpenRoads: 1 << 2,
  closedBeatsTheirSum: 1 << 3,
  usableIsBestAtBothEnds: 1 << 4,
  openIsWorstAtBothEnds: 1 << 5,
  pendantSharesItsCentre: 1 << 6,
  winsByOne: 1 << 7,
  usableDwarfsItsNeighbours: 1 << 8,
  centreHasFewerRoadsThanItsNeighbours: 1 << 9,
  starIsLighterThanAPair: 1 << 10,
  // These take the next bit too, for the right side.
  capBinds: 1 << 11,
  centreStarves: 1 << 13,
};

/** These decide an answer, or are so rare that a draw which has one should be kept. */
const PRIZED = [
  MISSES.capBinds * 3,
  MISSES.winsByOne,
  MISSES.closedBeatsOpenRoads,
  MISSES.usableDwarfsItsNeighbours,
  MISSES.centreHasFewerRoadsThanItsNeighbours,
];

function sumOf(roads: Road[]): number {
  let sum = 0;
  for (let at = 0; at < roads.length; at++) sum += roads[at].w;
  return sum;
}

/** Whether none of `roads` is heavier than w or, with a `sign` of -1, lighter. */
function tops(w: number, roads: Road[], sign = 1): boolean {
  for (let at = 0; at < roads.length; at++) if (sign * roads[at].w > sign * w) return false;
  return true;
}

function missesOnOpenRoad({ roadsAt }: Choice, { u, v, w }: Road, extremes: Road[]): number {
  if (roadsAt[u].length === 1 || roadsAt[v].length === 1) return 0;
  if (!tops(w, roadsAt[u], -1) || !tops(w, roadsAt[v], -1)) return 0;
  return MISSES.openIsWorstAtBothEnds | (tops(w, extremes, -1) ? MISSES.lightestIsOpen : 0);
}

function missesOnClosedRoad({ openAt }: Choice, { u, v, w }: Road, extremes: Road[], k: number): number {
  const couldOpen = k === 1 || (openAt[u].length < k && openAt[v].length < k);
  let found = tops(w, extremes) ? MISSES.heaviestIsClosed : 0;
  if (couldOpen && tops(w - 1, openAt[u]) && tops(w - 1, openAt[v])) found |= MISSES.closedBeatsOpenRoads;
  if (w > sumOf(openAt[u]) + sumOf(openAt[v])) found |= MISSES.closedBeatsTheirSum;
  return found;
}

function missesOnRival({ roadsAt, openAt }: Choice, { road, from, to }: Move): number {
  const { u, v, w } = road;
  const couldSwap = openAt[from].length > 1 && openAt[to].length === 1;
  const found = couldSwap && sumOf(roadsAt[to]) > sumOf(roadsAt[from]) ? MISSES.starIsLighterThanAPair : 0;
  if (!tops(w, roadsAt[u]) || !tops(w, roadsAt[v])) return found;
  const dwarfs = sumOf(roadsAt[u]) + sumOf(roadsAt[v]) - 2 * w < w;
  return found | MISSES.usableIsBestAtBothEnds | (dwarfs ? MISSES.usableDwarfsItsNeighbours : 0);
}

function missesOnStar({ roadsAt, openAt }: Choice, centre: number): number {
  if (openAt[centre].length === 1) return 0;
  const degreeOf = (road: Road): number => roadsAt[across(road, centre)].length;
  const pendants = openAt[centre].filter((road) => degreeOf(road) === 1).length;
  const found = pendants > 0 && pendants < openAt[centre].length ? MISSES.pendantSharesItsCentre : 0;
  const isLeast = roadsAt[centre].every((road) => degreeOf(road) > roadsAt[centre].length);
  return found | (isLeast ? MISSES.centreHasFewerRoadsThanItsNeighbours : 0);
}

function missesOnMove({ openAt, role }: Choice, { road, from, to }: Move, k: number): number {
  const gain = road.w - openAt[across(road, to)][0].w;
  const maySpare = openAt[from].length > 1;
  const hasRoom = openAt[to].length < k;
  // Among pairs, every usable move lies on a cycle, and the one that closes it first loses 1.
  if (role[to] === 'paired' || (maySpare && hasRoom && gain === -1)) return MISSES.winsByOne;
  if (gain <= 0 || maySpare === hasRoom) return 0;
  return (maySpare ? MISSES.capBinds : MISSES.centreStarves) << (to === road.v ? 1 : 0);
}

/** How misleading a graph is whose optimum is `choice`: by the rules that miss it, and by the rivals that it has. */
export function temptationOf(
  choice: Choice,
  roads: Road[],
  moves: Move[],
  k: number,
): { score: number; capBinds: boolean } {
  const extremes = [1, -1].map((sign) => roads.reduce((a, b) => (sign * b.w > sign * a.w ? b : a)));
  let found = 0;
  roads.forEach((road) => {
    found |= isOpen(choice, road)
      ? missesOnOpenRoad(choice, road, extremes)
      : missesOnClosedRoad(choice, road, extremes, k);
  });
  moves.forEach((move) => (found |= missesOnRival(choice, move) | missesOnMove(choice, move, k)));
  choice.centres.forEach((centre) => (found |= missesOnStar(choice, centre)));
  const capBinds = (found & (MISSES.capBinds * 3)) !== 0;
  const rules = found.toString(2).replaceAll('0', '').length;
  const prized = PRIZED.filter((bits) => found & bits).length;
  return { score: rules + 3 * prized + (12 * moves.length) / roads.length, capBinds };
}
