import { checkOutput } from '../../checker/check.js';
import { OutputTokens } from '../../checker/tokens.js';
import { formatAnswer, type Solution } from '../../model/answer.js';
import { asBuffer, decodeNumbers } from '../../engine/base/encoding.js';
import { formatInstance } from '../../model/instance.js';
import { UserError } from '../../engine/base/errors.js';
import { wordsOf } from '../../engine/problem/generator-line.js';
import { guardOutput } from '../../engine/pipeline/guard.js';
import { ROADS, rulesOf } from '../../model/dialect.js';
import type { Rules } from '../../model/rules.js';
import { loadProblem } from '../../engine/problem/problem.js';
import type { Ruling } from '../../engine/problem/verdict.js';
import { generateFromWords } from '../../generators/line.js';
import { provedSolution } from '../../jury/certify.js';
import type { Manifest } from '../../engine/pipeline/data-folder.js';
import { parseInstance } from '../../jury/read-input.js';
import { validate as validateStrictly, validateRepaired, type Validation } from '../../validator/validate.js';
import type { WorkspaceOptions } from './options.js';
import { Workspace } from './workspace.js';

export { JuryError } from '../../engine/problem/jury.js';
export type {
  Answer,
  Certificate,
  HallCertificate,
  OptimumCertificate,
  Solution,
} from '../../model/answer.js';
export { UserError } from '../../engine/base/errors.js';
export type { Instance, Road } from '../../model/instance.js';
export type { Manifest, ManifestTest } from '../../engine/pipeline/data-folder.js';
export type { InputFault } from '../../validator/validate.js';
export type { Ruling, Validation };

/** The content of a file, not its path. */
export type Text = string | Uint8Array;
export type Options = Pick<WorkspaceOptions, 'problem'>;

/** These functions answer at once, so they run no program and serve Road Construction alone. */
function rulesIn(folder?: string): Rules {
  const problem = loadProblem(folder, ROADS);
  if (problem.programs)
    throw new UserError(`${problem.folder}: is a problem made of programs; use build() or the command line`);
  return rulesOf(problem);
}

/** The input that a built-in generator line makes, such as `chain --n 10 --k 2`. */
export function generate(line: string, { problem }: Options = {}): string {
  return formatInstance(generateFromWords(wordsOf(line), rulesIn(problem).limits));
}

/** Validates strictly or, with `fix`, after repairing encoding and layout. */
export function validate(
  input: Text,
  { problem, subtask, fix }: Options & { subtask?: number; fix?: boolean } = {},
): Validation {
  return (fix ? validateRepaired : validateStrictly)(input, rulesIn(problem), subtask);
}

/** The proved answer with its certificate; `text` is the content of its .ans file. */
export function solve(input: Text, { problem }: Options = {}): Solution & { text: string } {
  const solution = provedSolution(parseInstance(input, rulesIn(problem), 'input'));
  return { ...solution, text: formatAnswer(solution.answer) };
}

/** Compares an output with the answer, which is solved where it is left out. */
export function check(input: Text, output: Text, answer?: Text, { problem }: Options = {}): Ruling {
  const instance = parseInstance(input, rulesIn(problem), 'input');
  const expected =
    answer === undefined ? formatAnswer(provedSolution(instance).answer) : decodeNumbers(answer);
  return checkOutput(OutputTokens.of(asBuffer(output)), expected, instance.roads.length);
}

/** Writes every test and its answer into `out`. */
export async function build({ out, ...options }: WorkspaceOptions & { out?: string } = {}): Promise<{
  folder: string;
  manifest: Manifest;
}> {
  const workspace = await Workspace.open(options);
  if (out !== undefined) guardOutput(workspace.problem, out, { kind: 'folder' });
  return workspace.writeData(await workspace.tests(), out);
}
