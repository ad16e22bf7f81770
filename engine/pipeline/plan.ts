import { basename, join, relative, resolve, sep } from 'node:path';
import { UserError } from '../base/errors.js';
import { portableStem } from '../base/files.js';
import { expandLine, formatLine, MOST_TESTS, type GeneratorLine } from '../problem/generator-line.js';
import { CONFIG_FILE, type Problem } from '../problem/problem.js';
import type { PlannedTest } from '../problem/schema.js';
import type { Test } from '../problem/test-set.js';
import { hackFiles } from './hacks.js';
import { inputsAt, isFolder } from './inputs.js';

/** A test that is still to be made: from its file where it has one, and otherwise from its line. */
export interface Entry
  extends Omit<Test, 'subtasks' | 'input' | 'answer'>, Pick<PlannedTest, 'file' | 'subtask' | 'subtasks'> {
  line?: GeneratorLine;
  /** Where to look when it fails. */
  place: string;
}

/** Says where an error of the user's arose, and keeps its kind. */
export function located(place: string, error: unknown): unknown {
  if (!(error instanceof UserError)) return error;
  return Object.assign(Object.create(error) as UserError, { message: `${place}: ${error.message}` });
}

function sourcesOf(
  { folder, formatVersion }: Problem,
  { gen, file }: PlannedTest,
): Pick<Entry, 'file' | 'line'>[] {
  const lines = gen === undefined ? [] : expandLine(gen, formatVersion);
  if (file === undefined) return lines.map((line) => ({ line }));
  if (lines.length > 1) throw new UserError('expected a line that makes one test, since "file" is given too');
  if (!isFolder(resolve(folder, file))) return [{ file, line: lines.at(0) }];
  return inputsAt(resolve(folder, file)).map((path) => ({
    file: relative(folder, path).replaceAll(sep, '/'),
  }));
}

/** The plan's tests, then the stored hacks. */
export function entriesOf(problem: Problem): Entry[] {
  const entries: Entry[] = [];
  const number = (index: number): string => String(index + 1).padStart(3, '0');
  for (const [index, planned] of problem.tests.entries()) {
    const place = `${join(problem.folder, CONFIG_FILE)}: tests[${index}]`;
    const { sample, subtask, subtasks, purpose, shown } = planned;
    try {
      for (const { file, line } of sourcesOf(problem, planned)) {
        entries.push({
          name: `${number(entries.length)}-${portableStem(line?.words[0] ?? file ?? '', 'test')}`,
          role: sample ? 'sample' : 'main',
          purpose,
          source: line ? formatLine(line, problem.formatVersion) : (file as string),
          generated: line !== undefined,
          file,
          line,
          place,
          subtask,
          subtasks,
          shown,
        });
      }
      if (entries.length > MOST_TESTS) throw new UserError(`a plan has at most ${MOST_TESTS} tests`);
    } catch (error) {
      throw located(place, error);
    }
  }
  const hacks = hackFiles(problem).map((file, index): Entry => ({
    name: `hack-${number(index)}`,
    role: 'hack',
    purpose: `the accepted hack ${basename(file)}`,
    source: file,
    generated: false,
    file,
    place: 'a stored hack',
  }));
  return [...entries, ...hacks];
}
