// The limits on a statement. The sizes keep a sound one far below the time, which stops only what a parser chokes on.
import { existsSync, readFileSync } from 'node:fs';
import { createContext, Script } from 'node:vm';
import { errorCode, UserError } from '../base/errors.js';
import { MEGABYTE } from '../base/files.js';

export const MOST_SECONDS = 3;

const SIZES = {
  markdown: { most: 2_000_000, unit: 'characters, with its constants, addresses and samples put in' },
  latex: { most: 50_000, unit: 'characters of LaTeX, with its constants and further files' },
  expansion: { most: 300_000, unit: 'characters, as a macro or a file is put into itself or used too often' },
  formula: { most: 4000, unit: 'characters in one formula' },
  formulas: { most: 20_000, unit: 'characters in different formulas' },
  pictures: { most: 32 * MEGABYTE, unit: 'bytes of pictures, counted each time that they are shown' },
  depth: { most: 100, unit: 'levels of nesting, open brackets included' },
  columns: { most: 100, unit: 'columns in a formula' },
  cells: { most: 500_000, unit: 'cells of tables' },
};

function tooMuch(place: string, limit: string): UserError {
  return new UserError(`${place}: the statement is past the limit of ${limit}; make it smaller or simpler`);
}

export function requireWithin(kind: keyof typeof SIZES, place: string, amount: number): void {
  const { most, unit } = SIZES[kind];
  if (amount > most) throw tooMuch(place, `${most.toLocaleString('en')} ${unit}`);
}

/** \pmb draws its argument several times, so each level of it multiplies the work. */
const LEVELS_OF_PMB = 20;

/** What is opened and never closed counts too, since a parser reads all the rest anew for each. */
export function requireShallow(place: string, tex: string): void {
  const depths = [0];
  for (const [, opens, closes] of tex.matchAll(
    /((?:\\pmb\s*)?\{|\\begin\b|\\[[(])|(\}|\\end\b|\\[\])])|\\[^]/g,
  )) {
    if (closes && depths.length > 1) depths.pop();
    if (!opens) continue;
    const depth = depths[depths.length - 1] + (opens.startsWith('\\pmb') ? LEVELS_OF_PMB : 1);
    requireWithin('depth', place, depth);
    depths.push(depth);
  }
}

export function requireSmallFormula(place: string, tex: string): void {
  requireShallow(place, tex);
  requireWithin('formula', place, tex.length);
  for (const [, columns] of tex.replace(/\s/g, '').matchAll(/align(?:ed)?at\*?\}(\{[^}]*|.)/g))
    requireWithin('columns', place, Number(columns.replace(/\D/g, '')));
}

const THREAD = '/proc/thread-self/stat';

/** The processor time of this thread, or of the whole process where the system tells no more. */
function secondsUsed(): number {
  if (!existsSync(THREAD)) return process.cpuUsage().user / 1e6;
  const [user, system] = readFileSync(THREAD, 'utf8').replace(/.*\) /s, '').split(' ').slice(11);
  return (Number(user) + Number(system)) / 100;
}

const CLOCK_MS = 1200 * MOST_SECONDS;
const context = createContext();
const call = new Script('work()');
/** `verify` reads a statement once for each format, and should wait for its refusal only once. */
const tooSlow = new Set<string>();

/**
 * Runs `work` on the statement in `file`. Only the processor's time counts: work that the clock stopped on a busy
 * machine is run again with more time, so it must be fit to repeat.
 * @param text What the work depends on, where it may be asked for again.
 */
export function withinBudget<T>(file: string, work: () => T, text?: string): T {
  const slow = (): UserError => tooMuch(file, `${MOST_SECONDS} s of work, as when many brackets stay open`);
  if (text && tooSlow.has(text)) throw slow();
  for (let timeout = CLOCK_MS; ;) {
    const start = secondsUsed();
    try {
      context.work = work;
      return call.runInContext(context, { timeout, breakOnSigint: true }) as T;
    } catch (error) {
      // The stack has overflowed.
      if (error instanceof RangeError) requireWithin('depth', file, Infinity);
      if (errorCode(error) === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') process.emit('SIGINT', 'SIGINT');
      if (errorCode(error) !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    }
    const used = secondsUsed() - start;
    if (used >= MOST_SECONDS) break;
    timeout = Math.ceil((timeout * CLOCK_MS) / (1000 * Math.max(used, 0.5)));
  }
  if (text) tooSlow.add(text);
  throw slow();
}
