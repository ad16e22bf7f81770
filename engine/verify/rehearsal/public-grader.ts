// The grader that contestants download, tried as they would try it.
import { basename, dirname } from 'node:path';
import { bufferOf, sizeOf } from '../../base/data.js';
import { MissingToolError } from '../../base/errors.js';
import { MAX_FILE_BYTES } from '../../base/files.js';
import { mainsIn } from '../../formats/adapters/text.js';
import { downloadsOf } from '../../formats/export/downloads.js';
import { firstError } from '../../judge/grading/messages.js';
import { CompileError } from '../../judge/judge.js';
import { IMPLEMENTERS } from '../../judge/languages/grader.js';
import type { Grader, RequiredFile } from '../../judge/languages/recipe.js';
import { codeOnly } from '../../judge/source/lexer.js';
import { codeOf } from '../../judge/source/source.js';
import { isCOrCpp, isHeaderFile, languageIdOf } from '../../problem/languages.js';
import type { Context } from '../../programs/context.js';
import { graderOf } from '../../programs/grader.js';
import { buildOptionsOf, readProgram } from '../../programs/source.js';

const bareCode = (text: string): string => codeOnly(text).replace(/\s+/g, '');

function otherHeaders(grader: Grader, given: RequiredFile[]): string[] {
  const differs = ({ name, text }: RequiredFile): boolean =>
    grader.files.some(
      (own) => basename(own.name) === basename(name) && bareCode(own.text) !== bareCode(text),
    );
  return given
    .filter((file) => isHeaderFile(file.name) && differs(file))
    .map(({ original }) => `${original} differs from the grader's header of that name`);
}

/** Each source with a main, in the main solution's language, is built with that solution and the files beside it. */
async function buildFaults({ problem, jury, judge }: Context, given: RequiredFile[]): Promise<string[]> {
  const main = jury.programs.solution;
  const source = main && (await readProgram(problem, main));
  if (!source || !isCOrCpp(source.language.id)) return [];
  const { id } = source.language;
  const faults: string[] = [];
  for (const grader of given.filter(
    ({ name, text }) => languageIdOf(name) === id && mainsIn(text).length > 0,
  )) {
    const files = given
      .filter((file) => file !== grader && dirname(file.name) === dirname(grader.name))
      .map((file) => ({ ...file, name: basename(file.name) }));
    files.push({ ...grader, name: IMPLEMENTERS[id] as string });
    try {
      await (
        await judge()
      ).build(source, { ...buildOptionsOf(problem, main), grader: { files }, role: 'packaged' });
    } catch (error) {
      if (error instanceof CompileError)
        faults.push(
          `the contestants' grader ${grader.original} does not build with ${source.name}: ${firstError(error.log)}`,
        );
      else if (!(error instanceof MissingToolError)) throw error;
    }
  }
  return faults;
}

export async function publicGraderWarnings(context: Context): Promise<string[]> {
  const { problem } = context;
  const grader = graderOf(problem);
  if (!grader) return [];
  const given = [...downloadsOf(problem, '')]
    .filter(([, data]) => sizeOf(data) <= MAX_FILE_BYTES)
    .map(([name, data]) => ({ name, original: `${problem.download}/${name}`, text: codeOf(bufferOf(data)) }));
  const token = problem.programs?.grader?.token;
  const leaks = given
    .filter(({ text }) => token !== undefined && text.includes(token))
    .map(
      ({ original }) =>
        `${original} gives away the grader's token, with which a solution can print its own output`,
    );
  return [...leaks, ...otherHeaders(grader, given), ...(await buildFaults(context, given))];
}
