// The score of a tree of ICPC groups, as parts.
import { sumOfPoints } from '../../problem/points.js';
import { REFUSALS } from '../import/refusals.js';
import {
  casesOf,
  groupsOf,
  isGroup,
  modeOf,
  worthFlags,
  type DataCase,
  type DataGroup,
} from './read-data.js';
import type { Package } from '../import/package.js';
import { type ImportedTest, type Part } from '../import/scoring.js';
import type { ScoredGroup } from './read-scorer.js';
import { mapOf, wordsOf, type Settings } from './yaml.js';

const LEGACY_KEYS = ['accept_score', 'grader_flags', 'on_reject', 'range'];
const NEWER_KEYS = ['max_score', 'score_aggregation', 'require_pass', 'scoring'];
const AGGREGATIONS = ['pass-fail', 'sum', 'min'];

/** Drafts of the newer format put its keys under "scoring". */
function newerSettings({ own }: DataGroup): Settings {
  const { score, aggregation, require_pass } = mapOf(own.scoring);
  return { max_score: score, score_aggregation: aggregation, require_pass, ...own };
}

const addsUp = (group: DataGroup): boolean =>
  newerSettings(group).score_aggregation === 'sum' && casesOf(group).length > 1;

/** A validator's score takes the place of accept_score, so only the range of a group of tests tells the greatest. */
function worthByRange(group: DataGroup): number | undefined {
  const most = Number(wordsOf(group.own.range)[1]);
  if (!Number.isFinite(most) || group.items.some(isGroup)) return undefined;
  return modeOf(group) === 'sum' ? most / group.items.length : most;
}

const groupAt = (root: DataGroup, path: string): DataGroup | undefined =>
  groupsOf(root).find((each) => each.path === path);

/** All of a legacy package's tests that bear on its score. */
export const countedPart = (root: DataGroup): DataGroup =>
  (wordsOf(root.own.grader_flags).includes('ignore_sample') && groupAt(root, 'data/secret')) || root;

/**
 * A test of no points passes with any score, which takes a level curve here. Few formats can hold a curve, so it is
 * given only where the validator was seen to need it, or where other parts would take the test's share.
 * Says whether any test got one.
 */
export function passOverScores(
  tests: ImportedTest[],
  parts: Part[],
  unscoredPoints: number | undefined,
): boolean {
  const testsOf = (some: Part[]): Set<ImportedTest> =>
    new Set([...new Set(some)].flatMap((part) => part.tests));
  const scored = testsOf(parts.filter(({ points }) => points > 0));
  const needed = testsOf(parts.flatMap(({ needs }) => needs));
  const levelled = tests.filter(
    (test) => !scored.has(test) && (unscoredPoints !== undefined || needed.has(test)),
  );
  for (const test of levelled) {
    test.worth = unscoredPoints;
    test.curve = [[0, 1]];
  }
  return levelled.length > 0;
}

export class GroupScoring {
  private readonly partsByPath = new Map<string, Part[]>();
  /** What a whole legacy test is worth in score.txt, where its own settings do not say. */
  private usualWorth = 1;

  constructor(
    private readonly from: Package,
    private readonly testOf: (item: DataCase) => ImportedTest,
    private readonly scored: Map<DataGroup | DataCase, ScoredGroup>,
    /** Set where the output validator gives partial scores. */
    private readonly partial?: { warn: (message: string) => void },
  ) {}

  /** The samples are left out where they have no bearing on the score. */
  parts(root: DataGroup, isLegacy: boolean): Part[] {
    const all = this.withSamples(root, isLegacy);
    const needed = new Set(all.flatMap(({ needs }) => needs));
    const bearing = all.filter(
      (part) => part.points > 0 || needed.has(part) || !part.tests.every(({ sample }) => sample),
    );
    return bearing.length > 0 ? bearing : all;
  }

  private withSamples(root: DataGroup, isLegacy: boolean): Part[] {
    const uses = (keys: string[]): boolean =>
      groupsOf(root).some(({ own }) => keys.some((key) => key in own));
    const sample = groupAt(root, 'data/sample');
    const secret = groupAt(root, 'data/secret');
    if (!secret || (!uses(NEWER_KEYS) && (isLegacy || uses(LEGACY_KEYS)))) {
      const top = countedPart(root);
      if (this.partial) this.usualWorth = groupsOf(top).map(worthByRange).findLast(Boolean) ?? 1;
      return this.legacy(top);
    }
    const samples = sample ? [this.whole(sample, 0)] : [];
    this.partsByPath.set('sample', samples);
    return [...samples, ...this.newer(secret, 100, [])];
  }

  private whole(item: DataGroup | DataCase, points: number, needs: Part[] = [], takesShares = false): Part {
    const isMin =
      this.partial !== undefined && takesShares && points > 0 && !worthFlags(item).includes('--whole');
    const tests = casesOf(item).map(this.testOf);
    for (const test of isMin ? tests : []) test.worth = points;
    return { points, tests, needs, isMin };
  }

  private byScorer(group: DataGroup | DataCase, { points, worth, curve }: ScoredGroup): Part {
    const tests = casesOf(group).map(this.testOf);
    for (const test of this.partial && points > 0 ? tests : []) Object.assign(test, { worth, curve });
    return { points, tests, needs: [], isMin: curve?.length !== 1 };
  }

  private legacy(item: DataGroup | DataCase, worth?: number): Part[] {
    const { path, settings } = item;
    if (Number(settings.reject_score ?? 0) !== 0)
      throw this.from.unsupported(path, 'a failed test gets points');
    const scored = this.scored.get(item);
    if (scored) return [this.byScorer(item, scored)];
    if (!isGroup(item)) {
      const stated = this.from.number(
        `${path}: accept_score`,
        settings.accept_score ?? String(this.usualWorth),
      );
      return [this.whole(item, worth ?? stated, [], true)];
    }
    const own = this.partial && worthByRange(item);
    const inner = item.items.map((each) => this.legacy(each, own));
    const mode = modeOf(item);
    if (inner.length === 1) return inner[0];
    const all = inner.flat();
    const isPlain = inner.every((parts) => parts.length === 1);
    const points = all.map((part) => part.points);
    if (isPlain && (mode === 'min' || Math.max(...points) === 0))
      return [{ ...this.whole(item, Math.min(...points)), isMin: all.some(({ isMin }) => isMin) }];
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
        if (!before || settings.on_reject === 'continue' || isForgiven) continue;
        // There a partial score lets the judging go on, but here it would lower all that depends on it.
        if (inner[index - 1].some(({ isMin }) => isMin))
          this.partial?.warn(
            `${path}: a rejected test does not end this group here, so a solution may score more`,
          );
        else part.needs = [...part.needs, ...inner[index - 1]];
      }
    }
    return all;
  }

  private newer(group: DataGroup, share: number, inherited: Part[]): Part[] {
    const { from } = this;
    const statedOf = (item: DataGroup | DataCase): number | undefined => {
      const stated = isGroup(item) ? newerSettings(item).max_score : undefined;
      if (stated === 'unbounded') throw from.unsupported(item.path, REFUSALS.unboundedScore);
      return stated === undefined ? undefined : from.number(`${item.path}: max_score`, stated);
    };
    const mode =
      newerSettings(group).score_aggregation ?? (group.path === 'data/secret' ? 'sum' : 'pass-fail');
    if (!AGGREGATIONS.includes(mode as string))
      throw from.refusal(`${group.path}: score_aggregation`, `expected one of ${AGGREGATIONS.join(', ')}`);
    // A group that is one part needs all that the groups in it need from outside.
    const named = (mode === 'sum' ? [group] : groupsOf(group))
      .flatMap((each) => wordsOf(newerSettings(each).require_pass))
      .filter((name) => !`data/${name}`.startsWith(`${group.path}/`));
    const required = named.flatMap((name) => {
      const parts = this.partsByPath.get(name);
      if (!parts)
        throw from.refusal(`${group.path}: require_pass`, `expected an earlier group, found ${name}`);
      return parts;
    });
    const points = statedOf(group) ?? share;
    const needs = [...inherited, ...required];
    // Folders without settings only sort the tests.
    const hasGroups = group.items.some((item) => isGroup(item) && Object.keys(item.own).length > 0);
    const items = hasGroups ? group.items : casesOf(group);
    const stated = items.map(statedOf).filter((each) => each !== undefined);
    const each = Math.max(0, points - sumOfPoints(stated)) / (items.length - stated.length);
    const isMinOfGroups = mode === 'min' && hasGroups;
    const worths = isMinOfGroups ? items.map((item) => statedOf(item) ?? points) : [points];
    // The least score of the groups is that of the worst test only if no group adds up, and all have one scale.
    if (isMinOfGroups && (groupsOf(group).some(addsUp) || (this.partial && new Set(worths).size > 1)))
      throw from.unsupported(group.path, 'its score is the min of the partial scores of its groups');
    const parts =
      mode === 'sum'
        ? items.flatMap((item) =>
            isGroup(item) ? this.newer(item, each, needs) : this.whole(item, each, needs, true),
          )
        : [this.whole(group, Math.min(...worths), needs, mode === 'min')];
    this.partsByPath.set(group.path.slice('data/'.length), parts);
    return parts;
  }
}
