/** Our own options, with the number of words that each takes. */
const OWN_OPTIONS: Record<string, number | undefined> = {
  '--json': 0,
  '--help': 0,
  '--problem': 1,
  '--sandbox': 1,
  '--jobs': 1,
  '--testlib': 1,
};

/**
 * Takes the generator's line out of a `gen` command, so that no word of it is read as an option of roads.
 * Our long options may stand anywhere before a `--`.
 */
export function takeGeneratorLine(words: string[]): { rest: string[]; line: string[] } {
  const rest: string[] = [];
  const line: string[] = [];
  let inGen = false;
  for (let at = 0; at < words.length; at++) {
    const [name, value] = words[at].split('=');
    const takes = name.startsWith('--') ? OWN_OPTIONS[name] : undefined;
    if (takes !== undefined)
      rest.push(words[at], ...(takes > 0 && value === undefined ? words.slice(++at, at + 1) : []));
    else if (!inGen && words[at] !== 'gen') return { rest: words, line: [] };
    else if (!inGen || (line.length === 0 && words[at] === '-h')) inGen = rest.push(words[at]) > 0;
    else if (words[at] === '--') return { rest, line: [...line, ...words.slice(at + 1)] };
    else line.push(words[at]);
  }
  return { rest, line };
}
