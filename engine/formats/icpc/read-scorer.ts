// "grading: custom" has a program in graders/ score a group from its tests. UOJ runs no such program, so it is run here
// on made-up results. Where it gives the group the score of its worst test, that score is all that must be carried.
import { distinct } from '../../base/lists.js';
import { runLimits, faultOf } from '../../judge/grading/verdicts.js';
import type { Judge } from '../../judge/judge.js';
import type { Program } from '../../judge/sandbox/program.js';
import { MOST_POINTS } from '../../problem/schema.js';
import { SPARE_FOLDER, type Draft } from '../import/draft.js';
import { REFUSALS } from '../import/refusals.js';
import type { Sources } from '../import/sources.js';
import { Bundles } from './read-bundles.js';
import { casesOf, groupsOf, isGroup, modeOf, type DataGroup } from './read-data.js';
import { CLOSE, traced, type Traced } from './trace.js';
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
    const [least, most] = await this.span(isPartial);
    const found = await traced((points) => this.alike(points), least, most);
    if (!found || !(await this.followsWorst(distinct([least, Math.ceil((least + most) / 2), most]))))
      throw this.refusal();
    if (!isPartial || this.holder !== this.group || !found.curve) return { ...found, worth: most };
    // Nothing bounds the points of these tests, so the curve must have levelled out.
    if ((await this.alike(2 * most + 1)) !== (await this.alike(most))) throw this.unbounded();
    return { ...found, worth: MOST_POINTS };
  }

  /** The least and the most points of an accepted test. */
  private async span(isPartial: boolean): Promise<[number, number]> {
    const { path, settings } = this.holder;
    if (!isPartial) {
      const points = this.draft.from.number(`${path}: accept_score`, settings.accept_score ?? '1');
      return [points, points];
    }
    const [low, high] = wordsOf(settings.range).map(Number);
    if (!Number.isFinite(high)) throw this.unbounded();
    if (this.holder !== this.group) return [low > 0 ? low : 0, high];
    // This range is that of the scorer's own result. The tests have the same, or else shares from 0 to 1.
    for (const most of [high, 1]) if ((await this.alike(most)) <= high + CLOSE) return [0, most];
    throw this.unbounded();
  }

  /** Whether one test decides, be it rejected or worse than the rest. */
  private async followsWorst(trials: number[]): Promise<boolean> {
    for (const rest of trials) {
      const others = this.others(rest);
      if ((await this.score([...others, undefined])) !== 0) return false;
      for (const one of others.length > 0 ? trials : []) {
        const worst = Math.min(await this.alike(one), await this.alike(rest));
        if (Math.abs((await this.score([...others, one])) - worst) > CLOSE) return false;
      }
    }
    return true;
  }

  private others(points: number): Results {
    return Array<number>(casesOf(this.group).length - 1).fill(points);
  }

  private alike(points: number): Promise<number> {
    return this.score([points, ...this.others(points)]);
  }

  private unbounded(): Error {
    return this.draft.from.unsupported(this.holder.path, REFUSALS.unboundedScore);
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
    const { program, group } = this;
    const input = this.linesFor(results).join('');
    const run = await program.run({ input, args: wordsOf(group.settings.grader_flags), limits: LIMITS });
    const [, score] = run.stdout.toString().trim().split(/\s+/);
    const fault = faultOf(run, LIMITS, program.source.name)?.message;
    if (fault || !Number.isFinite(Number(score)))
      throw this.draft.from.refusal(
        group.path,
        `the scorer fails on "${input.split('\n')[0]}": ${fault ?? 'it prints no verdict and score'}`,
      );
    // The score of a group counts whatever its verdict.
    return Number(score);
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
