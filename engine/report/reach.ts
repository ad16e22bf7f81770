// What the tests reach: the bounds of each subtask, and its shapes with each cause.
import { boundsTable, type BoundHit, type CoverageCell } from '../problem/verification.js';
import { markup, type Markup } from './html.js';

function tableOf(head: string[], rows: [string, Markup[]][], caption?: string): Markup {
  return markup`<table>${caption && markup`<caption>${caption}</caption>`}
    <thead><tr>${head.map((cell) => markup`<th scope="col">${cell}</th>`)}</tr></thead>
    <tbody>${rows.map(([name, cells]) => markup`<tr><th scope="row">${name}</th>${cells}</tr>`)}</tbody></table>`;
}

export function boundsSection(bounds: BoundHit[]): Markup {
  const [head, ...rows] = boundsTable(bounds);
  const cell = (text: string): Markup =>
    markup`<td class="${text.includes('MISSED') ? 'bad' : ''}">${text}</td>`;
  return markup`<p>Each limit's value in the subtask, and in brackets how many of its tests reach it.</p>
    ${tableOf(
      head,
      rows.map(([limit, ...cells]) => [limit, cells.map(cell)]),
    )}`;
}

function coverageCell(cell?: CoverageCell): Markup {
  if (!cell) return markup`<td>–</td>`;
  if (cell.tests > 0) return markup`<td>${cell.tests}</td>`;
  return markup`<td class="bad">MISSED${cell.line && markup`<br><code>${cell.line}</code>`}</td>`;
}

export function coverageSection(coverage: CoverageCell[]): Markup {
  const distinct = <Key extends keyof CoverageCell>(key: Key): CoverageCell[Key][] => [
    ...new Set(coverage.map((cell) => cell[key])),
  ];
  const shapes = distinct('shape');
  const causes = distinct('cause');
  const table = (subtask: number): Markup => {
    const cellAt = (shape: string, cause: string): Markup =>
      coverageCell(
        coverage.find((cell) => cell.subtask === subtask && cell.shape === shape && cell.cause === cause),
      );
    const rows = shapes.map((shape): [string, Markup[]] => [
      shape,
      causes.map((cause) => cellAt(shape, cause)),
    ]);
    return tableOf(['shape', ...causes], rows, `Subtask ${subtask}`);
  };
  return markup`<p>How many tests have each shape together with each cause of the answer. A dash stands where the subtask
    cannot have the two together, and a missed cell gives a generator line that fills it.</p>
    <div class="tables">${distinct('subtask').map(table)}</div>`;
}
