// What a judge gives to contestants.
import type { Problem } from '../../problem/problem.js';
import { sampleTests, type Test } from '../../problem/test-set.js';
import type { Format } from '../formats.js';
import type { Content } from './content.js';
import { downloadsOf } from './downloads.js';

export interface Published {
  /** The names of the tests whose input is given out. */
  inputs: string[];
  /** The names of the samples of which only the dialogue is. */
  dialogues: string[];
  /** By their paths in the download folder. */
  downloads: string[];
}

/** An interactor's input is the jury's secret, unless the statement shows it. */
export function hasPrivateInput({ programs }: Problem, { dialogue, shown }: Test): boolean {
  return programs?.interactor !== undefined && (dialogue ?? shown?.input) !== undefined;
}

export function publishedBy(format: Format, { problem, tests, warn }: Content): Published {
  const samples = sampleTests(tests);
  const hidden = samples.filter((test) => hasPrivateInput(problem, test));
  const open = samples.filter((test) => !hidden.includes(test));
  if (problem.programs?.interactor && !problem.programs.grader && open.length > 0)
    warn(
      `contestants see the interactor's input of the sample ${open.map(({ name }) => name).join(', ')}; to show a dialogue in its place, name one in "shown"`,
    );
  const downloads = [...downloadsOf(problem, '').keys()];
  const isPolygon = format === 'polygon';
  if (isPolygon && downloads.length > 0)
    warn(`Polygon keeps attachments for the jury; publish ${downloads.join(', ')} yourself`);
  const inputs = problem.outputOnly ? tests : open;
  return {
    inputs: inputs.map(({ name }) => name),
    dialogues: hidden.map(({ name }) => name),
    downloads: isPolygon ? [] : downloads,
  };
}
