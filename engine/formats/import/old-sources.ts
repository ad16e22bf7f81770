// Nothing can be judged without the program that rules, so one that was written for an old compiler is helped along.
import { codeOnly } from '../../judge/source/lexer.js';
import { bytesOf } from '../../judge/source/source.js';
import { programOf } from '../../problem/problem.js';
import type { ListedProgram } from '../../problem/schema.js';
import type { Draft } from './draft.js';

const MOST_RENAMINGS = 8;
const AMBIGUOUS = /reference to \W+(\w+)\W+ is ambiguous/;

function renamed(text: string, name: string): string {
  const own = new RegExp(`(?<!(?:\\.|->|std\\s*::)\\s*|<)\\b${name}\\b`, 'g');
  return [...codeOnly(text, ['raw', 'literal']).matchAll(own)].reduceRight(
    (edited, { index }) => `${edited.slice(0, index)}own_${edited.slice(index)}`,
    text,
  );
}

/** The program as it compiles here, or as it was where nothing helps. */
export async function forTodaysCompiler<Listed extends ListedProgram>(
  draft: Draft,
  listed: Listed,
  faultOf: (program: ListedProgram) => Promise<string | undefined>,
): Promise<Listed> {
  const program = programOf(listed);
  let fault = await faultOf(listed);
  if (!fault) return listed;
  // UOJ builds a plain .cpp as C++03.
  const older = { ...program, std: '03' as const };
  if (draft.from.format === 'qoj' && !program.std && !(await faultOf(older))) return older as Listed;
  const source = await draft.source(program);
  const names: string[] = [];
  let { text } = source;
  while (fault && names.length < MOST_RENAMINGS) {
    const name = AMBIGUOUS.exec(fault)?.[1];
    if (!name) break;
    names.push(name);
    text = renamed(text, name);
    draft.write(program.file, bytesOf({ text }));
    fault = await faultOf(listed);
  }
  if (fault) draft.write(program.file, bytesOf(source));
  else
    draft.warn(
      `${program.file}: "own_" is put before these names of its own, which today's standard library has too: ${names.join(', ')}`,
    );
  return listed;
}
