import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { takeSignals } from '../base/breathe.js';
import { UserError, writeError } from '../base/errors.js';
import { readJsonIfAny, sha256 } from '../base/files.js';
import { clearLeftovers, isStagingName, leftoversIn, withStage } from '../base/leftovers.js';
import { CONFIG_FILE } from '../problem/problem.js';
import { realTarget, statIfAny } from '../base/real-path.js';
import { guardOutput } from './guard.js';

type Fill = (stage: string) => Promise<void> | void;

/** A folder that holds only these looks empty to its owner. */
const UNSEEN = ['.git', '.DS_Store', 'Thumbs.db', 'desktop.ini'];
/** In a stage: the entries that are being moved out of it, each with its state. */
const JOURNAL = 'moving.json';

function stateOf(path: string): string {
  const stats = fs.lstatSync(path);
  if (!stats.isDirectory()) return `${stats.size} ${stats.mtimeMs}`;
  return sha256(
    fs
      .readdirSync(path)
      .map((name) => `${name} ${stateOf(join(path, name))}`)
      .join('\n'),
  );
}

/** Takes back the entries of a move that did not finish, unless someone has changed them since. */
function undoMove(stage: string, folder: string): void {
  const journal = readJsonIfAny(join(stage, JOURNAL));
  if (!(journal instanceof Object) || fs.existsSync(join(folder, CONFIG_FILE))) return;
  const states = new Map(Object.entries(journal));
  for (const name of fs.readdirSync(folder)) {
    const path = join(folder, name);
    if (states.has(name) && states.get(name) === stateOf(path)) fs.rmSync(path, { recursive: true });
  }
}

function refuseIfTaken(path: string, folder: string): void {
  const present = fs.readdirSync(folder).find((name) => !UNSEEN.includes(name) && !isStagingName(name));
  if (present)
    throw new UserError(`${path}: is not empty (it holds ${present}); choose a new or empty folder`);
}

/** The folder itself stays, since a shell may stand in it. problem.json arrives last, so a part is no problem folder. */
async function fillEmptyFolder(path: string, folder: string, fill: Fill): Promise<void> {
  for (const stage of leftoversIn(folder)) undoMove(stage, folder);
  refuseIfTaken(path, folder);
  clearLeftovers(folder);
  await withStage(join(folder, 'new'), async (stage) => {
    const content = join(stage, 'content');
    fs.mkdirSync(content, { recursive: true });
    await fill(content);
    await takeSignals();
    refuseIfTaken(path, folder);
    const names = fs.readdirSync(content).filter((name) => !fs.existsSync(join(folder, name)));
    names.sort((a, b) => Number(a === CONFIG_FILE) - Number(b === CONFIG_FILE));
    const states = names.map((name) => [name, stateOf(join(content, name))]);
    fs.writeFileSync(join(stage, JOURNAL), JSON.stringify(Object.fromEntries(states)));
    try {
      for (const name of names) fs.renameSync(join(content, name), join(folder, name));
    } catch (error) {
      undoMove(stage, folder);
      throw error;
    }
  });
}

/** The stage lies in the nearest folder that exists, so a failure leaves no empty parents either. */
async function createFolder(folder: string, fill: Fill): Promise<void> {
  let outermost = folder;
  while (!fs.existsSync(dirname(outermost))) outermost = dirname(outermost);
  clearLeftovers(dirname(outermost));
  await withStage(outermost, async (stage) => {
    fs.mkdirSync(stage);
    await fill(stage);
    await takeSignals();
    fs.mkdirSync(dirname(folder), { recursive: true });
    fs.renameSync(stage, folder);
  });
}

/** Lets `fill` write the content of a new or empty folder aside, and then puts all of it in place or none. */
export async function writeNewFolder(path: string, fill: Fill): Promise<void> {
  try {
    guardOutput(undefined, path, { kind: 'folder' });
    const folder = realTarget(path);
    await (statIfAny(folder) ? fillEmptyFolder(path, folder, fill) : createFolder(folder, fill));
  } catch (error) {
    throw writeError(path, error);
  }
}
