import type { Certificate, Solution } from '../model/answer.js';
import { degrees, type Instance, type Road } from '../model/instance.js';
import { counted } from '../engine/base/text.js';
import { markup, type Markup } from '../engine/report/html.js';

const MARGIN = 24;
const TOP = 84;
const HEIGHT = 220;
const BOTTOM = 44;
const OPEN = '#0b5cad';
const VIOLATOR = '#b34700';
const INK = '#222';
/** More faint lines than this add weight to the file and nothing to the picture. */
const MOST_FAINT_ROADS = 2000;

interface Marking {
  /** The roads to draw in front. */
  roads: Road[];
  /** Drawn as squares. */
  centres: Set<number>;
  /** Drawn as filled circles. */
  members: Set<number>;
  /** Districts in the order that keeps the marked roads short and uncrossed. */
  order: number[];
}

function markingOf({ n, roads }: Instance, certificate: Certificate): Marking {
  if (certificate.kind === 'hall') {
    const members = new Set(certificate.districts);
    const centres = new Set(certificate.neighbours);
    const marked = roads.filter(({ u, v }) => members.has(u) || members.has(v));
    return { roads: marked, centres, members, order: [...members, ...centres] };
  }
  const open = certificate.open.map((index) => roads[index]);
  const degree = degrees(n, open);
  const centreOf = ({ u, v }: Road): number => (degree[v] > 1 ? v : u);
  const lean = (road: Road): number => degree[road.v] - degree[road.u];
  // Stars of one side, then the pairs, then the stars of the other: the order in which no open roads cross.
  open.sort((a, b) => lean(b) - lean(a) || centreOf(a) - centreOf(b));
  const order = open.flatMap(({ u, v }) => [u, v]);
  return {
    roads: open,
    centres: new Set(order.filter((district) => degree[district] > 1)),
    members: new Set(order),
    order,
  };
}

function captions({ n, k, roads }: Instance, { answer, certificate }: Solution): [string, string] {
  const size = `n = ${n}, m = ${roads.length}, k = ${k}`;
  if (certificate.kind === 'hall') {
    const districts = counted(certificate.districts.length, 'district');
    const neighbours = counted(certificate.neighbours.length, 'neighbour');
    return [
      `${size}: FACELESS`,
      `${districts} (●) with only ${neighbours} (■), room for ${k * certificate.neighbours.length}`,
    ];
  }
  const totals = typeof answer === 'string' ? answer : `${answer.closed} closed, scenery ${answer.scenery}`;
  return [
    `${size}: ${totals}`,
    `${counted(certificate.open.length, 'open road')} (dark); ■ is the centre of a star`,
  ];
}

/** The two sides as two rows, with the proof in front: the open stars, or the Hall violator and its neighbours. */
export function pictureOf(instance: Instance, solution: Solution): Markup {
  const { n, roads } = instance;
  const marking = markingOf(instance, solution.certificate);
  const all = new Set([...marking.order, ...Array.from({ length: 2 * n }, (_, index) => index + 1)]);
  const column: number[] = [];
  const filled = [0, 0];
  for (const district of all) column[district] = filled[district > n ? 1 : 0]++;

  const step = Math.max(11.5, Math.min(64, 1150 / n));
  const width = Math.max(480, Math.ceil(n * step) + 2 * MARGIN);
  const left = (width - (n - 1) * step) / 2;
  const x = (district: number): number => Math.round(left + column[district] * step);
  const colour = solution.certificate.kind === 'hall' ? VIOLATOR : OPEN;

  const marked = new Set(marking.roads);
  const others = roads.filter((road) => !marked.has(road));
  const faint = others.filter((_, index) => index % Math.ceil(others.length / MOST_FAINT_ROADS) === 0);
  // Lines within one path do not darken each other, so a dense graph stays a pale ground.
  const lines = (list: Road[], stroke: string, pen: number): Markup =>
    markup`<path transform="matrix(${step} 0 0 ${HEIGHT} ${left} ${TOP})" fill="none" stroke="${stroke}"
      stroke-width="${pen}" vector-effect="non-scaling-stroke" d="${list.map(({ u, v }) => `M${column[u]} 0 ${column[v]} 1`)}"/>`;

  // Slanted lines lie closer together, and must be thinner to stay apart.
  const slant =
    step * marking.roads.reduce((most, { u, v }) => Math.max(most, Math.abs(column[u] - column[v])), 0);
  const thickness = Math.min(2.2, Math.round((3 * step * HEIGHT) / Math.hypot(HEIGHT, slant)) / 10);
  const radius = Math.min(7, Math.floor(step * 0.4));
  const dots = [...all].map((district) => {
    const cx = x(district);
    const cy = district > n ? TOP + HEIGHT : TOP;
    if (marking.centres.has(district)) {
      return markup`<path d="M${cx - radius - 1} ${cy - radius - 1}h${2 * radius + 2}v${2 * radius + 2}h${-2 * radius - 2}z" fill="${INK}"/>`;
    }
    return markup`<circle cx="${cx}" cy="${cy}" r="${radius}"${!marking.members.has(district) && markup` fill="#fff" stroke="#666"`}/>`;
  });
  const upright = step >= 24;
  const labels = [...all].map((district) => {
    const y = district > n ? TOP + HEIGHT + 21 : TOP - 19;
    return markup`<text x="${upright ? x(district) : -y}" y="${(upright ? y : x(district)) + 4}">${district}</text>`;
  });
  const weights = (n <= 12 && solution.certificate.kind === 'optimum' ? marking.roads : []).map(
    ({ u, v, w }, index) => {
      const share = 0.3 + 0.08 * (index % 6);
      return markup`<text x="${Math.round(x(u) + (x(v) - x(u)) * share)}" y="${Math.round(TOP + HEIGHT * share)}">${w}</text>`;
    },
  );

  const [title, legend] = captions(instance, solution);
  const sampled =
    faint.length < others.length ? `; ${faint.length} of the other ${others.length} roads are shown` : '';
  const height = TOP + HEIGHT + BOTTOM;
  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}"
      role="img" font-family="sans-serif" font-size="13" fill="${INK}"><title>${title}. ${legend}</title>
    <rect width="100%" height="100%" fill="#fff"/>
    <text x="${MARGIN}" y="20" font-weight="bold">${title}</text><text x="${MARGIN}" y="39">${legend}${sampled}</text>
    ${faint.length > 200 ? lines(faint, '#d3d7dc', 0.3) : lines(faint, '#aab0b8', 1)}
    ${lines(marking.roads, colour, marking.roads.length > 2 * n ? 0.4 : thickness)}
    <g fill="${colour}">${dots}</g>
    <g text-anchor="middle" font-size="${upright ? 13 : 10}"${!upright && markup` transform="rotate(-90)"`}>${labels}</g>
    <g text-anchor="middle" font-size="12" stroke="#fff" stroke-width="4" paint-order="stroke">${weights}</g></svg>`;
}
