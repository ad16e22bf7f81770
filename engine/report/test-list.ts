import { headOf, sizeOf, type Data } from '../base/data.js';
import type { Structure } from '../problem/structure.js';
import type { Test } from '../problem/test-set.js';
import { shortened } from '../base/text.js';
import { withFormulas } from './formulas.js';
import { Markup, markup } from './html.js';

const PREVIEW = { bytes: 300, lines: 8 };

function preview(label: string, data: Data): Markup {
  const head = headOf(data, PREVIEW.bytes).toString().split('\n').slice(0, PREVIEW.lines).join('\n');
  const isCut = Buffer.byteLength(head) < sizeOf(data) - 1;
  return markup`<p>${label}, ${sizeOf(data)} bytes</p><pre>${head.trimEnd()}${isCut && '...'}</pre>`;
}

function summaryOf(
  { name, purpose, source, role, subtasks, input, answer }: Test,
  structure?: Structure,
): Markup {
  const tags = [
    role !== 'main' && role,
    subtasks.length > 0 && shortened(`subtasks ${subtasks.join(', ')}`, 80),
  ];
  const size = structure?.summary(input) ?? `${sizeOf(input)} bytes`;
  const start = shortened(headOf(answer, 200).toString().trim().replace(/\s+/g, ' '), 40);
  return markup`<summary><b>${name}</b> ${withFormulas(purpose)}
    <small><code>${source}</code> · ${tags.filter(Boolean).join('; ')} · ${size} · answer <code>${start}</code></small></summary>`;
}

/** Each test with its picture, or with the start of its files where there is none or the page has no room left. */
export function testList(tests: readonly Test[], structure: Structure | undefined, room: number): Markup {
  const item = (test: Test, summary: Markup, body: Markup): Markup =>
    markup`<details class="test" id="test-${test.name}">${summary}${body}</details>`;
  const bytesOf = ({ source }: Markup): number => Buffer.byteLength(source);
  const summaries = tests.map((test) => summaryOf(test, structure));
  const items = tests.map((test, index) =>
    item(test, summaries[index], markup`${preview('Input', test.input)}${preview('Answer', test.answer)}`),
  );
  let left = items.reduce((rest, each) => rest - bytesOf(each), room);
  let undrawn = 0;
  for (const [index, test] of structure ? tests.entries() : []) {
    const drawn = item(
      test,
      summaries[index],
      new Markup(left > 0 ? (structure?.picture(test.input) ?? '') : ''),
    );
    left -= left > 0 ? bytesOf(drawn) - bytesOf(items[index]) : 0;
    if (left > 0) items[index] = drawn;
    else undrawn++;
  }
  return markup`<p><button id="open-all" type="button">Show all ${structure ? 'pictures' : 'tests'}</button>
    ${undrawn > 0 && `The last ${undrawn} tests show their text in place of a picture, to keep the page small.`}</p>${items}`;
}
