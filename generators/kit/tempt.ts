import type { Random } from '../../engine/base/random.js';
import type { Road } from '../../model/instance.js';
import { across, isOpen, type Choice } from './choice.js';
import { usableMoves, type Move } from './moves.js';

const SWEEPS = 2;
const USELESS = -1;

/** Half of the draws lie near an end, where a road dwarfs its neighbours or is dwarfed by them. */
function drawBetween(random: Random, low: number, high: number): number {
  const roll = random.int(0, 3);
  const margin = Math.floor((high - low) / 16);
  return random.int(roll === 0 ? high - margin : low, roll === 1 ? low + margin : high);
}

/** A value for each district, and the bounds within which it stays a dual solution. */
interface Values {
  value: number[];
  least: number[];
  most: number[];
}

function firstValues({ openAt, centres, role }: Choice, k: number, span: number, random: Random): Values {
  const filled = (value: number): number[] => new Array<number>(role.length).fill(value);
  const value = filled(span < 2 ? 0 : Math.max(2, Math.floor(span / 2)));
  const least = filled(-Infinity);
  const most = filled(Infinity);
  for (const centre of centres) {
    const leaves = openAt[centre].length;
    value[centre] = role[centre] === 'centre' && leaves === 1 ? -1 : 0;
    if (role[centre] === 'paired') continue;
    // A centre that keeps its first value makes a near tie. One that leaves it makes the cap or the cover bind.
    const stays = (leaves > 1 && leaves < k) || random.chance(0.4);
    if (stays || leaves === 1) most[centre] = value[centre];
    if (stays || leaves > 1) least[centre] = value[centre];
  }
  return { value, least, most };
}

/** Draws one value anew, among those that keep the scenery of its district's usable roads from 0 to `span`. */
function redraw(values: Values, district: number, roads: Road[], span: number, random: Random): void {
  let low = values.least[district];
  let high = values.most[district];
  for (let at = 0; at < roads.length; at++) {
    if (roads[at].w === USELESS) continue;
    const floor = roads[at].w - values.value[across(roads[at], district)];
    low = Math.max(low, floor);
    high = Math.min(high, floor + span);
  }
  if (low <= high) values.value[district] = drawBetween(random, low, high);
}

/** Until the values are drawn, w holds what a road falls short of their sum. */
function markShortfalls(choice: Choice, roads: Road[], k: number): Move[] {
  const { moves, finish } = usableMoves(choice, k);
  roads.forEach((road) => (road.w = isOpen(choice, road) ? 0 : USELESS));
  moves.forEach(({ road, from, to }) => {
    const leaves = choice.openAt[to].length;
    road.w = (leaves > 1 && leaves < k) || finish[to] > finish[from] ? 1 : 0;
  });
  return moves;
}

/**
 * Sets the scenery, from 0 to `span`, so that `choice` is the only optimum and wins by as little as it can.
 *
 * Each district gets a value, and a road that some smallest choice uses gets the sum of its two values, less 1
 * on one road of each cycle of moves. The values are a dual solution: at least 0 at a full centre, below 0 at
 * a centre with one leaf, and 0 at the others. They hide the optimum from every rule that compares nearby roads.
 * The roads that no smallest choice uses are the `decoys`. A `span` below 2 leaves no room for all this.
 */
export function tempt(
  choice: Choice,
  roads: Road[],
  { k, span, decoys }: { k: number; span: number; decoys: 'heavy' | 'light' },
  random: Random,
): Move[] {
  const moves = markShortfalls(choice, roads, k);
  const values = firstValues(choice, k, span, random);
  const districts = random.shuffle(
    choice.role.map((_, district) => district).filter((each) => choice.role[each]),
  );
  for (let sweep = 0; sweep < SWEEPS; sweep++)
    districts.forEach((district) => redraw(values, district, choice.roadsAt[district], span, random));
  roads.forEach((road) => {
    if (road.w !== USELESS)
      road.w = Math.max(0, Math.min(span, values.value[road.u] + values.value[road.v] - road.w));
    else if (decoys === 'light') road.w = random.int(0, Math.floor(span / 16));
    else road.w = random.int(random.chance(0.8) ? Math.ceil(span * 0.8) : 0, span);
  });
  return moves;
}
