import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { readSmallFile } from '../core/files.js';
import { PACKAGE_ROOT, type Problem } from '../core/problem.js';
import type { Test } from '../core/test-set.js';
import { counted } from '../core/text.js';
import { boundsTable, type CheckResult, type Verification } from '../core/verification.js';
import { provedSolution } from '../../jury/certify.js';
import { parseInstance } from '../../jury/read-input.js';
import { statementsOf } from '../pipeline/statement.js';
import { gridOf } from './grid.js';
import { Markup, markup, type Fragment } from './html.js';
import { pictureOf } from '../../jury/picture.js';
import { statementHtml } from './statement.js';
import { timePlotOf } from './time-plot.js';

function asset(name: string): string {
  return readSmallFile(join(PACKAGE_ROOT, 'engine', 'report', 'assets', name))
    .toString()
    .replaceAll('\r\n', '\n');
}

function checkItem({ name, claim, failures, warnings }: CheckResult): Markup {
  const list = (lines: string[]): Markup => markup`<ul>${lines.map((line) => markup`<li>${line}</li>`)}</ul>`;
  const failed = failures.length > 0;
  return markup`<li class="${failed ? 'bad' : ''}">${failed ? '✗ Failed' : '✓ Passed'} <b>${name}</b>: ${claim}${failed && list(failures)}
    ${warnings.length > 0 && markup`<details><summary>${counted(warnings.length, 'warning')}</summary>${list(warnings)}</details>`}</li>`;
}

function boundsSection({ bounds }: Verification): Markup {
  const [head, ...rows] = boundsTable(bounds);
  const row = ([limit, ...cells]: string[]): Markup =>
    markup`<tr><th scope="row">${limit}</th>${cells.map((cell) => markup`<td class="${cell.includes('MISSED') ? 'bad' : ''}">${cell}</td>`)}</tr>`;
  return markup`<p>Each limit's value in the subtask, and in brackets how many of its tests reach it.</p>
    <table><thead><tr>${head.map((cell) => markup`<th scope="col">${cell}</th>`)}</tr></thead><tbody>${rows.map(row)}</tbody></table>`;
}

function testItem(test: Test, problem: Problem): Markup {
  const instance = parseInstance(test.input, problem, test.name);
  const { n, k, roads } = instance;
  const tags = [...(test.role === 'main' ? [] : [test.role]), `subtasks ${test.subtasks.join(', ')}`].join(
    '; ',
  );
  return markup`<details class="test" id="test-${test.name}"><summary><b>${test.name}</b> ${test.purpose}
      <small><code>${test.source}</code> · ${tags} · n = ${n}, m = ${roads.length}, k = ${k} · answer <code>${test.answer.trim()}</code></small>
    </summary>${pictureOf(instance, provedSolution(instance))}</details>`;
}

/** One page that needs no other file and no network. */
export function reportOf(problem: Problem, tests: readonly Test[], verification: Verification): string {
  const { ready, checks, solutions } = verification;
  const failed = checks.filter(({ failures }) => failures.length > 0).length;
  const sections: Record<string, Fragment> = {
    Checks: markup`<ul class="checks">${checks.map(checkItem)}</ul>`,
    Solutions: gridOf(solutions, problem.subtasks, tests),
    Times: timePlotOf(solutions, problem.limits.timeSeconds * 1000),
    Bounds: boundsSection(verification),
    Tests: [
      markup`<p><button id="open-all" type="button">Show all pictures</button></p>`,
      tests.map((test) => testItem(test, problem)),
    ],
    Statement: markup`<div class="statements">${statementsOf(problem, tests).map(statementHtml)}</div>`,
  };
  const script = asset('keyboard.js');
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${createHash('sha256').update(script).digest('base64')}'`;
  return markup`<!doctype html><html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}"><meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="icon" href="data:,"><title>${problem.title.en}: package report</title><style>${new Markup(asset('style.css'))}</style></head><body>
    <header><h1>${problem.title.en}: package report</h1>
      <p id="status" class="${ready ? 'good' : 'bad'}">${ready ? '✓ Ready for release' : `✗ Not ready: ${counted(failed, 'check')} failed`}</p>
      <p>${counted(tests.length, 'test')}, ${counted(solutions.length, 'solution')}, ${counted(checks.length, 'check')}.</p>
      <nav>${Object.keys(sections).map((name) => markup`<a href="#${name.toLowerCase()}">${name}</a>`)}</nav></header>
    <main>${Object.entries(sections).map(([name, body]) => markup`<section id="${name.toLowerCase()}"><h2>${name}</h2>${body}</section>`)}</main>
    <script>${new Markup(script)}</script></body></html>`.source;
}
