import type { Subtask } from '../core/schema.js';
import { describeSubtask } from '../../model/subtasks.js';
import { rangeOf, type Test } from '../core/test-set.js';
import type { Outcome, Verdict } from '../core/verdict.js';
import { asExpected, type SolutionRun } from '../core/verification.js';
import { markup, type Markup } from './html.js';

/** A sign for each verdict, so that colour is never the only cue. */
const SIGNS: Record<Verdict, string> = {
  AC: '·',
  WA: 'W',
  TLE: 'T',
  MLE: 'M',
  OLE: 'O',
  RE: 'R',
  DS: 'D',
  CE: 'C',
  SKIPPED: '–',
};

function cell({ name, verdict, timeMs, message }: Outcome & { name: string }): Markup {
  const title = `${name}: ${verdict}, ${timeMs} ms${message && `, ${message}`}`;
  return markup`<td class="${verdict}" title="${title}">${SIGNS[verdict]}</td>`;
}

function outcomeCell({ subtasks }: SolutionRun, id: number): Markup {
  const outcome = subtasks[id - 1];
  const title = `subtask ${id}: ${outcome.verdict}, expected ${outcome.expected}, ${outcome.failingTests} failing`;
  const surprise = asExpected(outcome) ? '' : ` ≠ ${outcome.expected}`;
  return markup`<td class="total ${surprise ? 'bad' : ''}" title="${title}">${outcome.verdict}${surprise}</td>`;
}

/** Solutions against tests, in the ranges of the QOJ zip. */
export function gridOf(solutions: SolutionRun[], subtasks: Subtask[], tests: readonly Test[]): Markup {
  const groups = subtasks.map((subtask) => ({ subtask, tests: rangeOf(tests, subtask) }));
  const hacks = tests.filter(({ role }) => role === 'hack');
  const heading = ({ name }: Test): Markup =>
    markup`<th scope="col" class="test"><span>${/^\d+/.exec(name)?.[0] ?? name}</span></th>`;
  const row = (run: SolutionRun): Markup => {
    const outcomes = new Map(run.tests.map((outcome) => [outcome.name, cell(outcome)]));
    const cells = (list: Test[]): (Markup | undefined)[] => list.map(({ name }) => outcomes.get(name));
    return markup`<tr><th scope="row">${run.file.replace(/^solutions\//, '')}</th><td class="total" title="score: ${run.score}">${run.score}</td>
      ${groups.map((group) => [outcomeCell(run, group.subtask.id), cells(group.tests)])}${cells(hacks)}</tr>`;
  };
  return markup`
    <p>${Object.entries(SIGNS).map(([verdict, sign]) => markup`<span class="key ${verdict}">${sign}</span> ${verdict} `)}</p>
    <p id="cell-detail" aria-live="polite">Point at a cell, or tab into the grid and use the arrow keys.</p>
    <div class="scroll"><table id="grid" role="grid" aria-label="Solutions against tests">
      <thead><tr><th rowspan="2" scope="col">Solution</th><th rowspan="2" scope="col">Score</th>
        ${groups.map(({ subtask, tests: own }) => markup`<th scope="colgroup" colspan="${own.length + 1}">Subtask ${subtask.id}: ${describeSubtask(subtask)}</th>`)}
        ${hacks.length > 0 && markup`<th scope="colgroup" colspan="${hacks.length}">Hacks</th>`}</tr>
        <tr>${groups.map((group) => [markup`<th scope="col">All</th>`, group.tests.map(heading)])}${hacks.map(heading)}</tr></thead>
      <tbody>${solutions.map(row)}</tbody></table></div>`;
}
