// The score of a tree of ICPC groups, as points that are won whole or not at all.
import { sumOfPoints } from '../../problem/points.js';
import { REFUSALS } from '../import/refusals.js';
import { casesOf, groupsOf, isGroup, type DataCase, type DataGroup } from './read-data.js';
import type { Package } from '../import/package.js';
import type { ImportedTest, Part } from '../import/scoring.js';
import { mapOf, wordsOf, type Settings } from './yaml.js';

const LEGACY_KEYS = ['accept_score', 'grader_flags', 'on_reject', 'range'];
const NEWER_KEYS = ['max_score', 'score_aggregation', 'require_pass', 'scoring'];

/** Drafts of the newer format put its keys under "scoring". */
function newerSettings({ own }: DataGroup): Settings {
  const { score, aggregation, require_pass } = mapOf(own.scoring);
  return { max_score: score, score_aggregation: aggregation, require_pass, ...own };
}

export class GroupScoring {
  private readonly partsByPath = new Map<string, Part[]>();

  constructor(
    private readonly from: Package,
    private readonly testOf: (item: DataCase) => ImportedTest,
  ) {}

  /** The samples are left out where they have no bearing on the score. */
  parts(root: DataGroup, isLegacy: boolean): Part[] {
    const uses = (keys: string[]): boolean =>
      groupsOf(root).some(({ own }) => keys.some((key) => key in own));
    const [sample, secret] = ['data/sample', 'data/secret'].map((path) =>
      groupsOf(root).find((each) => each.path === path),
    );
    if (!secret) return this.legacy(root);
    if (!uses(NEWER_KEYS) && (isLegacy || uses(LEGACY_KEYS)))
      return this.legacy(wordsOf(root.own.grader_flags).includes('ignore_sample') ? secret : root);
    const samples = sample ? [this.whole(sample, 0)] : [];
    this.partsByPath.set('sample', samples);
    const parts = this.newer(secret, 100, []);
    return [...samples.filter((each) => parts.some(({ needs }) => needs.includes(each))), ...parts];
  }

  private whole(item: DataGroup | DataCase, points: number, needs: Part[] = []): Part {
    return { points, tests: casesOf(item).map(this.testOf), needs };
  }

  private legacy(item: DataGroup | DataCase): Part[] {
    const { path, settings } = item;
    if (settings.grading === 'custom') throw this.from.unsupported(path, REFUSALS.partialScorer);
    if (Number(settings.reject_score ?? 0) !== 0)
      throw this.from.unsupported(path, 'a failed test gets points');
    if (!isGroup(item))
      return [this.whole(item, this.from.number(`${path}: accept_score`, settings.accept_score ?? '1'))];
    const inner = item.items.map((each) => this.legacy(each));
    const mode = wordsOf(settings.grader_flags).findLast((flag) => /^(sum|avg|min|max)$/.test(flag)) ?? 'sum';
    if (inner.length === 1) return inner[0];
    const [all, isPlain] = [inner.flat(), inner.every((parts) => parts.length === 1)];
    const points = all.map((part) => part.points);
    if (isPlain && (mode === 'min' || Math.max(...points) === 0))
      return [this.whole(item, Math.min(...points))];
    if (mode === 'min' || mode === 'max')
      throw this.from.unsupported(path, `its score is the ${mode} of partial scores`);
    for (const [index, parts] of inner.entries()) {
      const before = item.items[index - 1] as DataGroup | DataCase | undefined;
      const isForgiven =
        before &&
        isGroup(before) &&
        /always_accept|if_any/.test(wordsOf(before.settings.grader_flags).join());
      for (const part of parts) {
        if (mode === 'avg') part.points /= inner.length;
        if (before && settings.on_reject !== 'continue' && !isForgiven)
          part.needs = [...part.needs, ...inner[index - 1]];
      }
    }
    return all;
  }

  private newer(group: DataGroup, share: number, inherited: Part[]): Part[] {
    const { from } = this;
    const statedOf = (item: DataGroup | DataCase): number | undefined => {
      const stated = isGroup(item) ? newerSettings(item).max_score : undefined;
      if (stated === 'unbounded') throw from.unsupported(item.path, REFUSALS.partialChecker);
      return stated === undefined ? undefined : from.number(`${item.path}: max_score`, stated);
    };
    const { score_aggregation: mode = group.path === 'data/secret' ? 'sum' : 'pass-fail', require_pass } =
      newerSettings(group);
    const required = wordsOf(require_pass).flatMap((name) => {
      const parts = this.partsByPath.get(name);
      if (!parts)
        throw from.refusal(`${group.path}: require_pass`, `expected an earlier group, found ${name}`);
      return parts;
    });
    const [points, needs] = [statedOf(group) ?? share, [...inherited, ...required]];
    // Folders without settings only sort the tests.
    const hasGroups = group.items.some((item) => isGroup(item) && Object.keys(item.own).length > 0);
    const items = hasGroups ? group.items : casesOf(group);
    const stated = items.map(statedOf).filter((each) => each !== undefined);
    const each = Math.max(0, points - sumOfPoints(stated)) / (items.length - stated.length);
    const parts =
      mode === 'sum'
        ? items.flatMap((item) =>
            isGroup(item) ? this.newer(item, each, needs) : this.whole(item, each, needs),
          )
        : [this.whole(group, points, needs)];
    this.partsByPath.set(group.path.slice('data/'.length), parts);
    return parts;
  }
}
