import type { Subtask } from '../problem/schema.js';
import { describeSubtask } from '../problem/subtasks.js';
import { rangeOf, type Test } from '../problem/test-set.js';
import { shortened } from '../base/text.js';
import { verdictText, type Outcome, type Verdict } from '../problem/verdict.js';
import { asExpected, type SolutionRun } from '../problem/verification.js';
import { withFormulas } from './formulas.js';
import { markup, type Markup } from './html.js';
import { plainFormulas } from '../statement/plain-formulas.js';

/** A sign for each verdict, so that colour is never the only cue. */
const SIGNS: Record<Verdict, string> = {
  AC: '·',
  PC: 'P',
  WA: 'W',
  TLE: 'T',
  MLE: 'M',
  OLE: 'O',
  RE: 'R',
  DS: 'D',
  CE: 'C',
  SKIPPED: '–',
};
/** What all messages in the grid may take, shared evenly. */
const MESSAGE_CHARACTERS = 800_000;

function cell(outcome: Outcome | undefined, messageLength: number): Markup {
  if (!outcome) return markup`<td class="SKIPPED" title="not run">${SIGNS.SKIPPED}`;
  const { verdict, timeMs, message } = outcome;
  if (verdict === 'AC') return markup`<td title="AC, ${timeMs} ms">${SIGNS.AC}`;
  const title = `${verdictText(outcome)}, ${timeMs} ms${message && `, ${shortened(message, messageLength)}`}`;
  return markup`<td class="${verdict}" title="${title}">${SIGNS[verdict]}`;
}

function outcomeCell({ subtasks }: SolutionRun, id: number): Markup {
  const outcome = subtasks.find((each) => each.id === id);
  if (!outcome) return markup`<td class="total" title="subtask ${id}: not run">${SIGNS.SKIPPED}`;
  const { verdict, expected, failingTests } = outcome;
  const title = `subtask ${id}: ${verdict}${expected ? `, expected ${expected}` : ''}, ${failingTests} failing`;
  const surprise = asExpected(outcome) ? '' : ` ≠ ${expected}`;
  return markup`<td class="total ${surprise ? 'bad' : ''}" title="${title}">${verdict}${surprise}`;
}

/** Solutions against tests, in the ranges of the QOJ zip. A cell needs no end tag, which thousands would repeat. */
export function gridOf(solutions: SolutionRun[], subtasks: Subtask[], tests: readonly Test[]): Markup {
  const groups = subtasks.map((subtask) => ({ subtask, tests: rangeOf(tests, subtask) }));
  const extra = tests.filter(({ role, subtasks: own }) => role === 'hack' || own.length === 0);
  const failures = solutions.flatMap((run) => run.tests.filter(({ verdict }) => verdict !== 'AC'));
  const messageLength = Math.floor(MESSAGE_CHARACTERS / (failures.length + 1));
  const heading = ({ name }: Test): Markup =>
    markup`<th scope="col" class="test" title="${name}"><span>${/^\d+/.exec(name)?.[0] ?? name}</span></th>`;
  const row = (run: SolutionRun): Markup => {
    const outcomes = new Map(run.tests.map((outcome) => [outcome.name, outcome]));
    const cells = (list: Test[]): Markup[] => list.map(({ name }) => cell(outcomes.get(name), messageLength));
    return markup`<tr><th scope="row">${run.file.replace(/^solutions\//, '')}</th><td class="total" title="${run.error ?? `score: ${run.score}`}">${run.score}
      ${groups.map((group) => [outcomeCell(run, group.subtask.id), cells(group.tests)])}${cells(extra)}</tr>`;
  };
  const groupHeading = ({ subtask, tests: own }: (typeof groups)[number]): Markup => {
    const full = `Subtask ${subtask.id}: ${describeSubtask(subtask)}`;
    const title = plainFormulas(full);
    const words = title.length > 3 * own.length ? shortened(title, 3 * own.length) : withFormulas(full);
    return markup`<th scope="colgroup" colspan="${own.length + 1}" title="${title}">${own.length < 8 ? subtask.id : words}</th>`;
  };
  const extraTitle = extra.every(({ role }) => role === 'hack') ? 'Hacks' : 'Extra tests';
  return markup`
    <p>${Object.entries(SIGNS).map(([verdict, sign]) => markup`<span class="key ${verdict}">${sign}</span> ${verdict} `)}</p>
    <p id="cell-detail" aria-live="polite">Point at a cell, or tab into the grid and use the arrow keys.</p>
    <div class="scroll"><table id="grid" role="grid" aria-label="Solutions against tests">
      <thead><tr><th rowspan="2" scope="col">Solution</th><th rowspan="2" scope="col">Score</th>
        ${groups.map(groupHeading)}
        ${extra.length > 0 && markup`<th scope="colgroup" colspan="${extra.length}">${extraTitle}</th>`}</tr>
        <tr>${groups.map((group) => [markup`<th scope="col">All</th>`, group.tests.map(heading)])}${extra.map(heading)}</tr></thead>
      <tbody>${solutions.map(row)}</tbody></table></div>`;
}
