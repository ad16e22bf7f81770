// The submissions of an ICPC package, and what its folders, submissions.yaml and their own text expect of each.
import { posix } from 'node:path';
import picomatch from 'picomatch';
import { distinct, groupedBy } from '../../base/lists.js';
import type { Expectation } from '../../problem/expectation.js';
import type { Draft } from '../import/draft.js';
import { rankOf, type Copied, type Sources } from '../import/sources.js';
import { Bundles, type Bundle } from './read-bundles.js';
import { mapOf, readYaml, wordsOf, type Settings } from './yaml.js';

const RULES = 'submissions/submissions.yaml';
const VERDICTS = ['AC', 'TLE', 'RTE', 'WA'];
const MOST_PATTERNS = 1000;
const MOST_PATTERN_LENGTH = 300;

/** What the format expects in each folder unless submissions.yaml says otherwise. */
const FOLDER_RULES: Record<string, Settings | undefined> = {
  accepted: { permitted: ['AC'] },
  rejected: { required: ['RTE', 'TLE', 'WA'] },
  partially_accepted: { required: ['RTE', 'TLE', 'WA'] },
  wrong_answer: { permitted: ['AC', 'WA'], required: ['WA'] },
  time_limit_exceeded: { permitted: ['AC', 'TLE'], required: ['TLE'] },
  run_time_error: { permitted: ['AC', 'RTE'], required: ['RTE'] },
  brute_force: { permitted: ['AC', 'TLE', 'RTE'], required: ['RTE', 'TLE'] },
};
/** The legacy format lets these be wrong too, so their first failure may be another. */
const LEGACY = new Map([
  ['time_limit_exceeded', 'TLE|WA'],
  ['run_time_error', 'RE|MLE|OLE|WA|TLE'],
]);
/** The names of verdicts, and DOMjudge's further folders. The format counts too much memory or output as a crash. */
const OUR_VERDICTS: [RegExp, Expectation][] = [
  [/^(ac|accepted|correct)$/, 'AC'],
  [/^(wa|wrong_answer|no_output)$/, 'WA'],
  [/^(tle|timelimit|time_limit_exceeded)$/, 'TLE'],
  [/^(rte|run_error|run_time_error)$/, 'RE|MLE|OLE'],
  [/^memory_limit(_exceeded)?$/, 'MLE|RE'],
  [/^output_limit$/, 'OLE'],
];
const OWN_KEYS =
  /^(permitted|required|score|message|language|entrypoint|authors|model_solution|use_for_time_limit)$/;

const plainName = (word: string): string => word.toLowerCase().replaceAll('-', '_');
const ourVerdict = (word: string): Expectation | undefined =>
  OUR_VERDICTS.find(([pattern]) => pattern.test(plainName(word)))?.[1];

function anyOf(words: string[]): Expectation | undefined {
  return distinct(words.flatMap((word) => ourVerdict(word)?.split('|') ?? [])).join('|') || undefined;
}

const groupRulesOf = (rule: Settings): Settings[] =>
  Object.entries(rule).flatMap(([key, value]) => (OWN_KEYS.test(key) ? [] : [mapOf(value)]));

/** The first failing test gets a verdict that every rule permits, and there is one if any rule requires a failure. */
function expectedBy(rules: Settings[]): Expectation | undefined {
  const lacks = (list: unknown, verdict: string): boolean =>
    list !== undefined && !wordsOf(list).some((word) => ourVerdict(word) === ourVerdict(verdict));
  const all = [...rules, ...rules.flatMap(groupRulesOf)];
  if (all.every(({ permitted, required }) => !permitted && !required)) return undefined;
  const mustFail = all.some(({ permitted, required }) => lacks(permitted, 'AC') || lacks(required, 'AC'));
  const permitted = VERDICTS.filter((verdict) => !rules.some((rule) => lacks(rule.permitted, verdict)));
  const failures = permitted.filter((verdict) => verdict !== 'AC');
  if (failures.length === VERDICTS.length - 1) return mustFail ? 'FAIL' : 'AC|FAIL';
  return anyOf(mustFail ? failures : permitted);
}

export class Submissions {
  private readonly bundles: Bundles;
  private rules: Settings = {};
  private patterns: { matches: (path: string) => boolean; rule: Settings }[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly sources: Sources,
    private readonly isLegacy: boolean,
  ) {
    this.bundles = new Bundles(draft, sources);
  }

  private matcherOf(pattern: string): (path: string) => boolean {
    if (!pattern || pattern.length > MOST_PATTERN_LENGTH || pattern.split('*').length > 8)
      throw this.draft.from.refusal(`${RULES}: ${pattern}`, 'expected a short pattern such as accepted/*.py');
    return picomatch(pattern, { noextglob: true });
  }

  /** A pattern holds for what it matches and all that lies inside. */
  private statedRules(path: string): Settings[] {
    const inner = posix.relative('submissions', path);
    const folder = posix.dirname(inner);
    return this.patterns.filter(({ matches }) => matches(inner) || matches(folder)).map(({ rule }) => rule);
  }

  private async expectedOf({ name, path }: Bundle): Promise<Expectation | undefined> {
    const tagged = /@EXPECTED_RESULTS@:([^\n]*)/i.exec(await this.sources.code(name))?.[1].match(/[\w-]+/g);
    if (tagged) return tagged.includes('COMPILER-ERROR') ? undefined : anyOf(tagged);
    const given = posix.basename(posix.dirname(path));
    const stated = this.statedRules(path);
    const folder = plainName(given);
    const standard = Object.hasOwn(FOLDER_RULES, folder) ? FOLDER_RULES[folder] : undefined;
    if (stated.some((rule) => groupRulesOf(rule).length > 0))
      this.draft.warn(
        `${RULES}: a rule for some of the tests is held only as far as it says that a submission fails`,
      );
    const legacy = this.isLegacy && expectedBy(stated) === undefined ? LEGACY.get(folder) : undefined;
    return (
      legacy ??
      expectedBy([{ ...standard, ...mapOf(this.rules[given]) }, ...stated]) ??
      ourVerdict(folder) ??
      // DOMjudge's folder for solutions that may miss some of the points.
      (folder === 'partial' && this.sources.isPartial ? 'AC|FAIL' : undefined)
    );
  }

  private async all(): Promise<Bundle[]> {
    const { from } = this.draft;
    const paths = [];
    for (const path of await this.bundles.pathsIn('submissions')) {
      if (path !== RULES) paths.push(...(from.has(path) ? [path] : await this.bundles.pathsIn(path)));
    }
    const entryOf = (path: string): string | undefined =>
      this.statedRules(path)
        .flatMap(({ entrypoint }) => wordsOf(entrypoint))
        .at(-1);
    return Promise.all(paths.map((path) => this.bundles.at(path, entryOf(path))));
  }

  /** Lists them all, and returns the accepted one that suits best as the main solution. */
  async read(): Promise<Copied | undefined> {
    const { draft, sources, bundles } = this;
    this.rules = await readYaml(draft.from, RULES, (text) => sources.edit(text, RULES));
    if (Object.keys(this.rules).length > MOST_PATTERNS)
      throw draft.from.refusal(RULES, `has more than ${MOST_PATTERNS} patterns, which is the limit`);
    this.patterns = Object.entries(this.rules).map(([pattern, rule]) => ({
      matches: this.matcherOf(pattern),
      rule: mapOf(rule),
    }));
    const merit = ({ name, path }: Bundle): number =>
      2 * Number(this.statedRules(path).some((rule) => /^true$/i.test(wordsOf(rule.model_solution).join()))) +
      Number(/\/(std|main|sol|solution|model)\.\w+$/i.test(name));
    const folderOf = ({ path }: Bundle): string => posix.dirname(path);
    const correct: { copied: Copied; bundle: Bundle }[] = [];
    const byMerit = (a: Bundle, b: Bundle): number => rankOf(a) - rankOf(b) || merit(b) - merit(a);
    for (const bundle of [...groupedBy(await this.all(), folderOf).values()].flatMap((each) =>
      each.sort(byMerit),
    )) {
      const obstacle = await sources.obstacleOf(bundle);
      const expected = obstacle ? undefined : await this.expectedOf(bundle);
      if (!expected) {
        await bundles.setAside(bundle, obstacle ?? 'has no outcome named for it that a run could have');
        continue;
      }
      const copied = await sources.solution(
        bundle,
        expected,
        posix.dirname(bundle.name).replace('submissions', 'solutions'),
      );
      if (copied && expected === 'AC') correct.push({ copied, bundle });
    }
    return correct.sort((a, b) => byMerit(a.bundle, b.bundle)).at(0)?.copied;
  }
}
