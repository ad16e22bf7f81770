import * as fs from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { breathe } from '../base/breathe.js';
import { namedPaths } from '../problem/config/paths.js';
import { fileError } from '../base/errors.js';
import { isInside, MEGABYTE, walkFiles, walkFilesExcept, writeAtomic } from '../base/files.js';
import { isProblemFolder } from '../problem/find-problem.js';
import { HACKS_FOLDER, isOwnCode, PACKAGE_ROOT, type Problem } from '../problem/problem.js';
import { builtNames } from './manifest.js';
import { writeNewFolder } from './new-folder.js';
import { claimedPaths, PROBLEM_FOLDERS, SCHEMA_FILE } from './problem-files.js';

const FOLDERS = ['generators', 'solutions', 'statement', 'tests/manual', HACKS_FOLDER];
const GIT_FILES = ['.gitignore', '.gitattributes'];

/** All that is not built. A program may read files that problem.json does not name, such as headers and modules. */
function settersFiles(folder: string): string[] {
  const isSkipped = (inner: string): boolean =>
    inner === join(folder, 'out') ||
    ['node_modules', '__pycache__'].includes(basename(inner)) ||
    isProblemFolder(inner);
  const files = walkFilesExcept(folder, isSkipped);
  const homes = [...new Set(files.map((file) => dirname(file)))];
  const built = new Set(homes.flatMap((home) => [...builtNames(home)].map((name) => join(home, name))));
  const gitFiles = GIT_FILES.flatMap((name) => walkFiles(join(folder, name)));
  return [...files.filter((file) => !built.has(file)), ...gitFiles];
}

/** The files of a problem, relative to its folder. */
export function problemFiles(problem: Problem): string[] {
  const { folder } = problem;
  const inside = claimedPaths(folder, problem).filter((path) => isInside(folder, path) && path !== folder);
  // The shipped problem shares its folder with roads itself.
  const others =
    folder === PACKAGE_ROOT
      ? PROBLEM_FOLDERS.flatMap((name) => walkFiles(join(folder, name))).filter(
          (file) => !isOwnCode(folder, file),
        )
      : settersFiles(folder);
  return [...new Set([...inside.flatMap((path) => walkFiles(path)), ...others])].map((file) =>
    relative(folder, file),
  );
}

/** Written anew rather than copied, so that a read-only install gives writable files. */
async function copyFile(from: string, to: string): Promise<void> {
  const { size, mode } = fs.statSync(from);
  const options = { mode: mode & 0o100 ? 0o777 : 0o666 };
  fs.mkdirSync(dirname(to), { recursive: true });
  if (size <= MEGABYTE) fs.writeFileSync(to, fs.readFileSync(from), options);
  else
    await pipeline(fs.createReadStream(from, { highWaterMark: MEGABYTE }), fs.createWriteStream(to, options));
  await breathe();
}

/** Adds the usual folders, the schema for editors and Git's files, where the problem has none of its own. */
function furnish(stage: string): void {
  const files = {
    [SCHEMA_FILE]: fs.readFileSync(join(PACKAGE_ROOT, SCHEMA_FILE)),
    '.gitignore': '/out/\n/tests/data/\n',
    // Tests are hashed byte for byte, and those of a validator or a checker may have CRLF on purpose.
    '.gitattributes': '* -text\n',
  };
  for (const folder of FOLDERS) fs.mkdirSync(join(stage, folder), { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    if (!fs.existsSync(join(stage, name))) fs.writeFileSync(join(stage, name), content);
  }
}

/** Copies a problem into a new or empty folder. What it links to is copied as files, and `changes` add or replace files. */
export async function initProblem(
  problem: Problem,
  path: string,
  warn?: (message: string) => void,
  changes = new Map<string, Buffer>(),
): Promise<string[]> {
  let files: string[] = [];
  await writeNewFolder(path, async (stage) => {
    files = problemFiles(problem);
    for (const file of files) {
      const from = join(problem.folder, file);
      await copyFile(from, join(stage, file)).catch((error: NodeJS.ErrnoException) => {
        throw fileError(error.path === from ? from : path, error);
      });
    }
    for (const [file, content] of changes) writeAtomic(join(stage, file), content);
    furnish(stage);
  });
  for (const named of new Set(namedPaths(problem))) {
    const original = resolve(problem.folder, named);
    if (isInside(problem.folder, original) || original === resolve(path, named)) continue;
    warn?.(
      `${named} lies outside the problem folder and was not copied; correct its path in the new problem.json`,
    );
  }
  return [...new Set([...files, ...changes.keys()])];
}
