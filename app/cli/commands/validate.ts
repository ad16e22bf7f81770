import { messageOf } from '../../../engine/core/errors.js';
import { displayName, FileTooLargeError, readLimited } from '../../../engine/core/files.js';
import { formatInstance } from '../../../model/instance.js';
import { findSubtask } from '../../../model/subtasks.js';
import type { InputFault } from '../../../validator/validate.js';
import { defineCommand, EXIT } from '../command.js';
import { flag, numberOption, pathsArgument } from '../options.js';
import { note, print, printJson } from '../output.js';
import { refuseSecondStdin } from '../paths.js';

interface FileResult {
  file: string;
  valid: boolean;
  subtasks: number[];
  error: InputFault | null;
  /** With --fix. */
  text?: string;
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
    yargs.positional('files', pathsArgument('Input files; - is stdin')).options({
      subtask: numberOption('subtask', 'Also enforce the constraints of this subtask'),
      fix: flag('Print the canonical text; repairs encoding and layout, never a value'),
    }),
  async run({ files, subtask, fix, json }, { problem }) {
    const validator = await import('../../../validator/validate.js');
    findSubtask(problem, subtask);
    refuseSecondStdin(files);
    const examine = async (file: string): Promise<FileResult> => {
      const rejected = { file, valid: false, subtasks: [] };
      try {
        const result = (fix ? validator.validateRepaired : validator.validate)(
          await readLimited(file),
          problem,
          subtask,
        );
        if (!result.valid) return { ...rejected, error: result.error };
        return {
          file,
          valid: true,
          subtasks: result.subtasks,
          error: null,
          text: fix ? formatInstance(result.instance) : undefined,
        };
      } catch (error) {
        if (error instanceof FileTooLargeError) return { ...rejected, error: error.fault };
        note(`roads: ${messageOf(error)}`);
        return { ...rejected, error: { line: 0, column: 0, message: messageOf(error) }, unreadable: true };
      }
    };
    const results: FileResult[] = [];
    for (const file of files) results.push(await examine(file));

    if (json) printJson(results);
    for (const { file, subtasks, error, text, unreadable } of json ? [] : results) {
      // With --fix, stdout is the repaired file, so a fault must not land in it.
      if (error && !unreadable) (fix ? note : print)(validator.describeFault(displayName(file), error));
      else if (text) process.stdout.write(text);
      else if (!error) print(`${displayName(file)}: valid, in subtasks ${subtasks.join(', ')}`);
    }
    return results.some(({ unreadable }) => unreadable) ? EXIT.failed : results.every(({ valid }) => valid);
  },
});
