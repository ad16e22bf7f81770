// An interactive sample as a .interaction file. Without one, the ICPC judges show the interactor's input.
import { textOf } from '../../base/data.js';
import type { Dialogue } from '../../problem/interaction.js';
import type { Test } from '../../problem/test-set.js';
import { shownCase } from '../../statement/fields.js';
import type { Content } from '../export/content.js';
import { hasPrivateInput } from '../export/published.js';

/** Polygon shows a dialogue as two columns, in which empty lines put each turn on a row of its own. */
function fromColumns({ problem, warn }: Content, test: Test): Dialogue {
  const { input, answer } = shownCase(problem, test);
  const jury = textOf(input).split(/\r?\n/);
  const solution = textOf(answer).split(/\r?\n/);
  const lines: string[] = [];
  for (let row = 0; row < Math.max(jury.length, solution.length); row++) {
    if (jury[row]) lines.push(`<${jury[row]}\n`);
    if (solution[row]) lines.push(`>${solution[row]}\n`);
  }
  if (jury.some((line, row) => line && solution[row]))
    warn(
      `the order of the lines in the sample ${test.name} is guessed; write its dialogue as "shown.dialogue"`,
    );
  return lines.join('');
}

export function interactionOf(content: Content, test: Test): Dialogue | undefined {
  if (!hasPrivateInput(content.problem, test)) return undefined;
  return test.dialogue ?? fromColumns(content, test);
}
