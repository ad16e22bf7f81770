import { describeTimeLimits, type SolutionRun, type TimeLimits } from '../problem/verification.js';
import { markup, type Markup } from './html.js';

const LABELS = 330;
const PLOT = 720;
const ROW = 17;
const TOP = 34;

/** One row of marks for each solution on a logarithmic axis, the slowest solution first. */
export function timePlotOf(solutions: SolutionRun[], limitMs: number, limits?: TimeLimits): Markup {
  const x = (ms: number): number =>
    Math.round(LABELS + (PLOT * Math.log(Math.max(1, ms))) / Math.log(3 * limitMs));
  const rows = solutions
    .map(({ file, tests }) => ({
      file,
      runs: tests.filter(({ verdict }) => verdict !== 'SKIPPED' && verdict !== 'CE'),
    }))
    .map((row) => ({ ...row, slowest: Math.max(0, ...row.runs.map(({ timeMs }) => timeMs)) }))
    .sort((a, b) => b.slowest - a.slowest);
  const width = LABELS + PLOT + 70;
  const height = TOP + rows.length * ROW;
  const guides: [number, string][] = [
    [1, '≤ 1 ms'],
    [10, '10 ms'],
    [100, '100 ms'],
    [limitMs / 2, 'half'],
    [limitMs, `limit`],
    [2 * limitMs, 'twice'],
  ];
  // With a short limit, a round time would stand on its marks.
  const shownGuides = guides.filter(([ms], index) => index > 2 || 2 * ms < limitMs / 2);
  const guide = ([ms, label]: [number, string]): Markup =>
    markup`<path d="M${x(ms)} 20V${height}" stroke="${ms === limitMs ? '#222' : '#c5cad1'}"/><text x="${x(ms)}" y="14" text-anchor="middle">${label}</text>`;
  const row = ({ file, runs, slowest }: (typeof rows)[number], index: number): Markup => {
    const y = TOP + index * ROW;
    const marks = new Set(runs.map(({ timeMs }) => `M${x(timeMs)} ${y - 5}v10`));
    return markup`<text x="${LABELS - 12}" y="${y + 4}" text-anchor="end">${file.replace(/^solutions\//, '')}</text>
      <path d="${[...marks]}" stroke="#0b5cad" stroke-width="2"/><text x="${x(slowest) + 7}" y="${y + 4}">${slowest} ms</text>`;
  };
  const [from, to] = [limits?.leastSeconds ?? 0, limits?.mostSeconds ?? Infinity].map((seconds) =>
    x(Math.min(1000 * seconds, 3 * limitMs)),
  );
  const band =
    limits &&
    from <= to &&
    markup`<rect id="time-limits" x="${from}" y="20" width="${Math.max(2, to - from)}" height="${height - 20}" fill="#d9ecd5"/>`;
  return markup`${limits && markup`<p>${describeTimeLimits(limits)}${band && ' The range is shaded.'}</p>`}<svg id="time-plot" viewBox="0 0 ${width} ${height}" width="${width}" role="img" font-size="12">
    <title>CPU time of each solution on each test, against the limit of ${limitMs} ms</title>${band}${shownGuides.map(guide)}${rows.map(row)}</svg>`;
}
