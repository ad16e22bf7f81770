import { textOf, type Data } from '../../../engine/base/data.js';
import { messageOf, UserError } from '../../../engine/base/errors.js';
import { displayName, FileTooLargeError } from '../../../engine/base/files.js';
import { describeFault, JuryError, type InputFault } from '../../../engine/problem/jury.js';
import { breathe } from '../../../engine/base/breathe.js';
import { forEachAtOnce } from '../../../engine/base/parallel.js';
import { findSubtask } from '../../../engine/problem/subtasks.js';
import { defineCommand, EXIT } from '../command.js';
import { flag, numberOption, pathsArgument, RUN_OPTIONS } from '../options.js';
import { note, print, printData, printJson } from '../output.js';
import { refuseSecondStdin } from '../paths.js';

interface FileResult {
  file: string;
  valid: boolean;
  subtasks: number[];
  error: InputFault | null;
  /** With --fix. */
  input?: Data;
  unreadable?: true;
}

export const validate = defineCommand({
  usage: 'validate <files..>',
  summary: 'Validate inputs strictly, and name their subtasks',
  examples: [
    ['validate a.in b.in --subtask 2', 'Check that both have k = 2'],
    ['validate hack.txt --fix > hack.in', 'Repair encoding and layout'],
  ],
  options: (yargs) =>
    yargs.positional('files', pathsArgument('Input files, or folders of them; - is stdin')).options({
      subtask: numberOption('subtask', 'Also enforce the constraints of this subtask'),
      fix: flag('Print the canonical text; repairs encoding and layout, never a value'),
      ...RUN_OPTIONS,
    }),
  async run({ files, subtask, fix, json }, { problem, jury, jobs }) {
    const { inputsAt, readData } = await import('../../../engine/pipeline/inputs.js');
    if (!jury.programs.validator)
      throw new UserError('there is no validator; name one as programs.validator in problem.json');
    findSubtask(problem, subtask);
    refuseSecondStdin(files);
    const examine = async (file: string): Promise<FileResult> => {
      const rejected = { file, valid: false, subtasks: [] };
      try {
        const result = await jury.validate(await readData(problem, file), { subtask, repair: fix });
        if (!result.valid) return { ...rejected, error: result.error };
        return {
          file,
          valid: true,
          subtasks: result.subtasks ?? [],
          error: null,
          input: fix ? result.input : undefined,
        };
      } catch (error) {
        if (error instanceof FileTooLargeError) return { ...rejected, error: error.fault };
        if (error instanceof JuryError) throw error;
        note(`roads: ${messageOf(error)}`);
        return { ...rejected, error: { line: 0, column: 0, message: messageOf(error) }, unreadable: true };
      }
    };
    const results: FileResult[] = [];
    await forEachAtOnce(files.flatMap(inputsAt).entries(), jobs, async ([index, file]) => {
      results[index] = await examine(file);
      await breathe();
    });

    if (json) printJson(results.map(({ input, ...result }) => ({ ...result, text: input && textOf(input) })));
    for (const { file, subtasks, error, input, unreadable } of json ? [] : results) {
      // With --fix, stdout is the repaired file, so a fault must not land in it.
      if (error && !unreadable) (fix ? note : print)(describeFault(displayName(file), error));
      else if (input !== undefined) printData(input);
      else if (!error)
        print(
          `${displayName(file)}: valid${subtasks.length > 0 ? `, in subtasks ${subtasks.join(', ')}` : ''}`,
        );
    }
    return results.some(({ unreadable }) => unreadable) ? EXIT.failed : results.every(({ valid }) => valid);
  },
});
