// Hacks against one source or many: ruled on, stored, and their effect on the scores.
import { UserError } from '../../engine/base/errors.js';
import { CompileError } from '../../engine/judge/judge.js';
import {
  admitHacks,
  invalidAmong,
  ruleOnHacks,
  storeSuccessful,
  type Hack,
  type HackResult,
  type Strictness,
} from '../../engine/search/hack.js';
import type { ScoreChange } from '../../engine/search/rescore.js';
import { forEachSource, type SourceOptions } from '../library/submissions.js';
import type { Workspace } from '../library/workspace.js';
import { withProgress } from './progress.js';
import { withSolution } from './solution.js';

export interface RoundOptions extends SourceOptions {
  strictness: Strictness;
  add?: boolean;
  /** Go on past a source that cannot be run. */
  many: boolean;
}

export interface Attacked {
  source: string;
  /** One for each hack, or none where the source could not be run. */
  rulings: HackResult[];
  failure?: { verdict: 'CE' | 'SKIPPED'; message: string };
  scoreChange?: ScoreChange;
}

export interface Round {
  hacks: Hack[];
  targets: Attacked[];
  /** False where nothing was added, or the scores could not be found. */
  rescored: boolean;
}

function counting<T>(label: string, total: number, work: (onEach: () => void) => Promise<T>): Promise<T> {
  let done = 0;
  return withProgress(label, ({ update }) => work(() => update(++done, total)));
}

function attack(
  workspace: Workspace,
  sources: string[],
  hacks: Hack[],
  options: RoundOptions,
): Promise<Attacked[]> {
  const invalid = invalidAmong(hacks);
  return counting('ruling', sources.length * hacks.length, (onEach) =>
    forEachSource<Attacked>(
      workspace,
      sources,
      async (source) => ({
        source,
        rulings:
          invalid.length === hacks.length
            ? invalid
            : await withSolution(workspace, { ...options, source }, 'few', (target) =>
                ruleOnHacks(hacks, target, onEach),
              ),
      }),
      (source, error) => {
        if (!options.many) throw error;
        return {
          source,
          rulings: [],
          failure: { verdict: error instanceof CompileError ? 'CE' : 'SKIPPED', message: error.message },
        };
      },
    ),
  );
}

async function rescore(workspace: Workspace, targets: Attacked[], options: RoundOptions): Promise<boolean> {
  const storedFor = ({ rulings }: Attacked): { file: string; added: boolean }[] =>
    rulings.flatMap((ruling) => ('stored' in ruling && ruling.stored) || []);
  const added = new Set(
    targets
      .flatMap(storedFor)
      .filter((stored) => stored.added)
      .map(({ file }) => file),
  );
  if (added.size === 0) return false;
  // One that fails a hack stored earlier had lost those points already.
  const atRisk = targets.filter(
    (each) => storedFor(each).length > 0 && storedFor(each).every(({ file }) => added.has(file)),
  );
  const { EarlierTests } = await import('../../engine/search/rescore.js');
  try {
    const earlier = new EarlierTests(workspace, added);
    await withProgress('rescoring', async ({ update }) => {
      for (const [index, each] of atRisk.entries()) {
        const show = (): void => update(index, atRisk.length, `${index}/${atRisk.length} sources`);
        const args = { ...options, source: each.source };
        each.scoreChange = await withSolution(workspace, args, 'few', (target) =>
          earlier.changeFor(target, show),
        );
      }
    });
    earlier.save();
    return true;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    workspace.warn(`the hacks are stored, but the new scores are unknown: ${error.message}`);
    return false;
  }
}

export async function playRound(
  workspace: Workspace,
  sources: string[],
  files: string[],
  options: RoundOptions,
): Promise<Round> {
  const hacks = await counting('validating', files.length, (onEach) =>
    admitHacks(files, workspace, options.strictness, onEach),
  );
  const targets = await attack(workspace, sources, hacks, options);
  if (!options.add) return { hacks, targets, rescored: false };
  await storeSuccessful(
    workspace,
    hacks,
    targets.filter(({ failure }) => !failure).map(({ rulings }) => rulings),
  );
  // What only the sanitizers find costs no points.
  return { hacks, targets, rescored: !options.sanitize && (await rescore(workspace, targets, options)) };
}
