// An import names all that it leaves behind, however much that is.
import { printable, shortened } from '../../base/text.js';

const LONGEST_LIST = 1000;
const EXAMPLES = 5;

/** For a warning. Names that are too many for a line go to `save`, which returns the file that it has put them in. */
export function nameList(names: string[], save: (text: string) => string): string {
  const line = names.join(', ');
  if (line.length <= LONGEST_LIST) return line;
  const file = save(names.map((name) => `${printable(name)}\n`).join(''));
  const examples = names.slice(0, EXAMPLES).map((name) => shortened(name, 100));
  return `the ${names.length} that ${file} lists, such as ${examples.join(', ')}`;
}
