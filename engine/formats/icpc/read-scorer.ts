// "grading: custom" has a program in graders/ score a group from its tests. UOJ runs no such program, so it is run here
// on made-up results. Where it gives the group the score of its worst test, that score is all that must be carried.
import { runLimits, faultOf } from '../../judge/grading/verdicts.js';
import type { Judge } from '../../judge/judge.js';
import type { Program } from '../../judge/sandbox/program.js';
import type { Draft } from '../import/draft.js';
import { REFUSALS } from '../import/refusals.js';
import { SPARE_FOLDER, type Sources } from '../import/sources.js';
import { Bundles } from './read-bundles.js';
import { casesOf, groupsOf, isGroup, modeOf, type DataGroup } from './read-data.js';
import { traced, type Traced } from './trace.js';
import { wordsOf } from './yaml.js';

const LIMITS = runLimits({ timeSeconds: 5, memoryMb: 1024, outputMb: 1 });

/** A group as its scorer scores it. */
export interface ScoredGroup extends Traced {
  /** The most points that the output validator may give for a test. */
  worth: number;
}

/** The points of each test, or nothing for one that is rejected. */
type Results = (number | undefined)[];

const isCustom = ({ settings }: DataGroup): boolean => settings.grading === 'custom';

class GroupScorer {
  /** The group that holds the tests: this one, or the only one in it. */
  private readonly holder: DataGroup;

  constructor(
    private readonly draft: Draft,
    private readonly program: Program,
    private readonly group: DataGroup,
  ) {
    const [first, ...others] = group.items;
    this.holder = isGroup(first) && others.length === 0 ? first : group;
    const isPlain =
      this.holder === group || (!isCustom(this.holder) && /^m(in|ax)$/.test(modeOf(this.holder)));
    if (!isPlain || this.holder.items.some(isGroup)) throw this.refusal();
  }

  async read(isPartial: boolean): Promise<ScoredGroup> {
    const { from } = this.draft;
    const { path, settings } = this.holder;
    const worth = isPartial
      ? Number(wordsOf(settings.range)[1])
      : from.number(`${path}: accept_score`, settings.accept_score ?? '1');
    if (!Number.isFinite(worth)) throw from.unsupported(path, REFUSALS.unboundedScore);
    const others = (points: number): Results => Array<number>(casesOf(this.group).length - 1).fill(points);
    const alike = (points: number): Promise<number> => this.score([points, ...others(points)]);
    const found = await traced(alike, isPartial ? 0 : worth, worth);
    if (!found) throw this.refusal();
    const trials = isPartial ? [0, Math.ceil(worth / 2), worth] : [worth];
    for (const rest of trials) {
      const rejected = await this.score([...others(rest), undefined]);
      if (rejected !== 0) throw this.refusal();
      for (const one of others(rest).length > 0 ? trials : []) {
        const worst = Math.min(await alike(one), await alike(rest));
        if (Math.abs((await this.score([...others(rest), one])) - worst) > 1e-6) throw this.refusal();
      }
    }
    return { ...found, worth };
  }

  private refusal(): Error {
    return this.draft.from.unsupported(this.group.path, REFUSALS.blendingScorer);
  }

  /** What the scorer is told: the tests, or the group between, as the default scorer sums that up. */
  private linesFor(results: Results): string[] {
    const line = (isAccepted: boolean, points = 0): string => `${isAccepted ? 'AC' : 'WA'} ${points}\n`;
    if (this.holder === this.group) return results.map((points) => line(points !== undefined, points));
    const extreme = modeOf(this.holder) === 'min' ? Math.min : Math.max;
    return [line(!results.includes(undefined), extreme(...results.map((points = 0) => points)))];
  }

  private async score(results: Results): Promise<number> {
    const [{ program, group }, input] = [this, this.linesFor(results).join('')];
    const run = await program.run({ input, args: wordsOf(group.settings.grader_flags), limits: LIMITS });
    const [verdict, score] = run.stdout.toString().trim().split(/\s+/);
    const fault = faultOf(run, LIMITS, program.source.name)?.message;
    if (fault || !Number.isFinite(Number(score)))
      throw this.draft.from.refusal(
        group.path,
        `the scorer fails on "${input.split('\n')[0]}": ${fault ?? 'it prints no verdict and score'}`,
      );
    return verdict === 'AC' ? Number(score) : 0;
  }
}

/** Each outermost group under `top` that has a scorer of its own. */
export async function scoredGroups(
  draft: Draft,
  sources: Sources,
  judge: Judge,
  top: DataGroup,
  isPartial: boolean,
): Promise<Map<DataGroup, ScoredGroup>> {
  const custom = groupsOf(top).filter((group) => isCustom(group) && casesOf(group).length > 0);
  const groups = custom.filter(({ path }) => !custom.some((outer) => path.startsWith(`${outer.path}/`)));
  const scored = new Map<DataGroup, ScoredGroup>();
  if (groups.length === 0) return scored;
  const bundles = await new Bundles(draft, sources).in('graders');
  const copied = bundles.length === 1 && (await sources.program(bundles[0], `${SPARE_FOLDER}/graders`));
  if (!copied)
    throw draft.from.refusal(groups[0].path, 'needs one scorer in graders/, in a language that roads runs');
  await judge.withProgram(await draft.source(copied), { role: 'jury' }, async (program) => {
    for (const group of groups)
      scored.set(group, await new GroupScorer(draft, program, group).read(isPartial));
  });
  draft.warn(
    `QOJ runs no scorer, so the subtasks have the scores that ${bundles[0].name} gave when it was tried`,
  );
  if ([...scored.values()].some(({ rounding }) => rounding === 'down' || rounding === 'nearest'))
    draft.warn(
      'UOJ rounds a share of a subtask in its own way, so it may earn a point more or less than there',
    );
  return scored;
}
