import * as fs from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { fileError, UserError } from '../core/errors.js';
import { isInside, stagingPath, walkFiles } from '../core/files.js';
import {
  CONFIG_FILE,
  HACKS_FOLDER,
  HASHES_FILE,
  isInstalled,
  isOwnCode,
  JURY_SOURCES,
  type Problem,
} from '../core/problem.js';
import { plannedGeneratorSources } from './generate.js';

const FOLDERS = ['generators', 'solutions', 'statement', 'tests/manual', HACKS_FOLDER];
const GIT_FILES = { '.gitignore': '/out/\n/tests/data/\n', '.gitattributes': '* text=auto eol=lf\n' };

function problemFiles(problem: Problem): string[] {
  const { folder, tests, solutions } = problem;
  const under = (paths: string[]): string[] => paths.flatMap((path) => walkFiles(resolve(folder, path)));
  const listed = [...tests, ...solutions].flatMap(({ file }) => file ?? []);
  const files = [
    ...under([CONFIG_FILE, 'problem.schema.json', HASHES_FILE, ...Object.values(JURY_SOURCES)]),
    ...under(FOLDERS).filter((file) => !isOwnCode(folder, file)),
    ...under([...listed, ...plannedGeneratorSources(problem)]),
  ];
  return [...new Set(files)].filter((file) => isInside(folder, file)).map((file) => relative(folder, file));
}

/** Copies the problem's own files into a new or empty folder. problem.json arrives last, so a half copy is no problem folder. */
export function initProblem(problem: Problem, path: string): string[] {
  const target = resolve(path);
  try {
    if (isInstalled(target)) {
      throw new UserError(`${path}: lies in the installed package; choose a folder outside it`);
    }
    const present = fs.existsSync(target) ? fs.readdirSync(target).filter((name) => name !== '.git') : [];
    if (present.length > 0) throw new UserError(`${path}: is not empty; choose a new or empty folder`);
    const files = problemFiles(problem);
    const stage = stagingPath(join(target, 'init'));
    try {
      for (const folder of [...FOLDERS, ...files.map((file) => dirname(file))])
        fs.mkdirSync(join(stage, folder), { recursive: true });
      // Written anew rather than copied, so that a read-only install gives writable files.
      for (const file of files)
        fs.writeFileSync(join(stage, file), fs.readFileSync(join(problem.folder, file)));
      for (const [name, content] of Object.entries(GIT_FILES)) fs.writeFileSync(join(stage, name), content);
      for (const name of [...fs.readdirSync(stage).filter((each) => each !== CONFIG_FILE), CONFIG_FILE]) {
        fs.renameSync(join(stage, name), join(target, name));
      }
    } finally {
      fs.rmSync(stage, { recursive: true, force: true });
    }
    return files;
  } catch (error) {
    throw fileError(path, error);
  }
}
