import { createHash } from 'node:crypto';
import { UserError } from '../base/errors.js';
import type { Jury } from '../problem/jury.js';
import { type Problem } from '../problem/problem.js';
import { statementHtml } from '../statement/write-html.js';
import { titleOf } from '../statement/statement.js';
import type { Test } from '../problem/test-set.js';
import { counted } from '../base/text.js';
import type { CheckResult, Verification } from '../problem/verification.js';
import { carriedFilesOf, statementsOf } from '../statement/read.js';
import { gridOf } from './grid.js';
import { withFormulas } from './formulas.js';
import { asset, Markup, markup } from './html.js';
import { boundsSection, coverageSection } from './reach.js';
import { testList } from './test-list.js';
import { timePlotOf } from './time-plot.js';

/** The page is to be mailed, so it stays under 5 MB: the pictures of tests get what the other sections leave. */
const SECTION_BYTES = 4_900_000;
const STATEMENT_PICTURE_BYTES = 300_000;

function checkItem({ name, claim, failures, warnings, waived, skipped }: CheckResult): Markup {
  const list = (lines: string[]): Markup => markup`<ul>${lines.map((line) => markup`<li>${line}</li>`)}</ul>`;
  const failed = failures.length > 0;
  const status = failed ? '✗ Failed' : skipped ? '– Skipped' : waived ? '! Warned' : '✓ Passed';
  return markup`<li class="${failed ? 'bad' : ''}">${status} <b>${name}</b>: ${skipped ?? claim}${failed && list(failures)}
    ${warnings.length > 0 && markup`<details><summary>${counted(warnings.length, 'warning')}</summary>${list(warnings)}</details>`}</li>`;
}

/** A statement that cannot be read is one of the failed checks, and must not cost the page that shows them. */
function statementSection(problem: Problem, jury: Jury, tests: readonly Test[]): Markup | false {
  try {
    const options = { topLevel: 3, pictureBytes: STATEMENT_PICTURE_BYTES };
    const articles = statementsOf(problem, jury, tests).map(
      (each) =>
        markup`<article lang="${each.language}">${new Markup(statementHtml(each, options))}</article>`,
    );
    if (articles.length > 0) return markup`<div class="statements">${articles}</div>`;
    const carried = [...carriedFilesOf(problem).keys()];
    return (
      carried.length > 0 &&
      markup`<p>Only Markdown is shown here. statement/ holds ${carried.join(', ')}.</p>`
    );
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return markup`<p class="bad">${error.message}</p>`;
  }
}

/** One page that needs no other file and no network. */
export function reportOf(
  problem: Problem,
  jury: Jury,
  tests: readonly Test[],
  verification: Verification,
): string {
  const { ready, checks, solutions, bounds, coverage } = verification;
  const failed = checks.filter(({ failures }) => failures.length > 0).length;
  const sections: Record<string, Markup | false> = {
    Checks: markup`<ul class="checks">${checks.map(checkItem)}</ul>`,
    Solutions: gridOf(solutions, problem.subtasks, tests),
    Times:
      solutions.length > 0 &&
      timePlotOf(solutions, problem.limits.timeSeconds * 1000, verification.timeLimits),
    Bounds: bounds.length > 0 && boundsSection(bounds),
    Shapes: coverage.length > 0 && coverageSection(coverage),
    Tests: false,
    Statement: statementSection(problem, jury, tests),
  };
  const taken = Buffer.byteLength(markup`${Object.values(sections)}`.source);
  sections.Tests = testList(tests, jury.structure, SECTION_BYTES - taken);
  const shown = Object.entries(sections).filter(([, body]) => body);
  const script = asset('keyboard.js');
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  return markup`<!doctype html><html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}"><meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,"><title>${titleOf(problem)}: package report</title><style>${new Markup(asset('style.css'))}</style></head><body>
    <header><h1>${withFormulas(titleOf(problem))}: package report</h1>
      <p id="status" class="${ready ? 'good' : 'bad'}">${ready ? '✓ Ready for release' : `✗ Not ready: ${counted(failed, 'check')} failed`}</p>
      <p>${counted(tests.length, 'test')}, ${counted(solutions.length, 'solution')}, ${counted(checks.length, 'check')}.</p>
      <nav>${shown.map(([name]) => markup`<a href="#${name.toLowerCase()}">${name}</a>`)}</nav></header>
    <main>${shown.map(([name, body]) => markup`<section id="${name.toLowerCase()}"><h2>${name}</h2>${body}</section>`)}</main>
    <script>${new Markup(script)}</script></body></html>`.source;
}
