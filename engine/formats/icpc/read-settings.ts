// problem.yaml, and DOMjudge's additions to it.
import { decodeText } from '../../base/encoding.js';
import { MEGABYTE } from '../../base/files.js';
import { shortened } from '../../base/text.js';
import type { ProblemConfig } from '../../problem/schema.js';
import type { Converted, Draft } from '../import/draft.js';
import { MOST_TEXT_MB, type Package } from '../import/package.js';
import { mapOf, readYaml, wordsOf, type Settings } from './yaml.js';

const YAML = 'problem.yaml';
const INI = 'domjudge-problem.ini';
/** Those that are read, and then those that have no bearing on judging. */
const KNOWN_KEYS =
  wordsOf(`problem_format_version type name limits validation validator_flags constants grading scoring
  uuid version author credits source source_url license rights_owner embargo_until keywords`);
const KNOWN_LIMITS = wordsOf('time_limit time_multiplier time_multipliers memory output');
const KNOWN_INI_KEYS = wordsOf(
  'short-name name timelimit special_run special_compare externalid probid color',
);

async function textAt(from: Package, name: string): Promise<string | undefined> {
  return from.has(name) ? decodeText(await from.read(name, 1)) : undefined;
}

async function readIni(from: Package): Promise<Record<string, string | undefined>> {
  const lines = ((await textAt(from, INI)) ?? '').matchAll(/^[ \t]*([\w-]+)[ \t]*=(.*)$/gm);
  return Object.fromEntries(
    [...lines].map(([, key, value]) => [key, value.trim().replace(/^(["'])(.*)\1$/, '$2') || undefined]),
  );
}

function refuseOtherKinds(from: Package, settings: Settings): void {
  const words = [...wordsOf(settings.type), ...wordsOf(settings.validation)];
  from.refuseKinds(YAML, {
    runTwice: words.includes('multi-pass'),
    lowerIsBetter: mapOf(settings.grading ?? settings.scoring).objective === 'min',
  });
  const unknown = words.find(
    (word) =>
      !['pass-fail', 'scoring', 'default', 'custom', 'score', 'submit-answer', 'interactive'].includes(word),
  );
  if (unknown)
    throw from.refusal(
      YAML,
      `"${shortened(unknown, 100)}" is no known type or validation; check its spelling`,
    );
}

/** Puts the values of "constants" in place of {{name}}. */
function constantsOf(from: Package, settings: Settings): (text: string) => string {
  const constants = mapOf(settings.constants);
  return (text) => {
    let added = 0;
    return text.replace(/\{\{(\w+)(?:\.(\w+))?\}\}/g, (whole, name: string, variant: string = 'value') => {
      const value = (
        typeof constants[name] === 'string' ? { value: constants[name] } : mapOf(constants[name])
      )[variant];
      if (typeof value !== 'string') return whole;
      added += value.length;
      if (added > MOST_TEXT_MB * MEGABYTE)
        throw from.refusal(
          `${YAML}: constants: ${name}`,
          `takes a file past the limit of ${MOST_TEXT_MB} MB`,
        );
      return value;
    });
  };
}

function titlesOf(name: unknown): ProblemConfig['title'] {
  const given = Object.entries(typeof name === 'string' ? { en: name } : mapOf(name));
  const titles = given.map(
    ([language, title]) => [language.toLowerCase(), wordsOf(title).join(' ')] as const,
  );
  return Object.fromEntries(titles.filter(([language, title]) => title && /^[a-z][a-z-]*$/.test(language)));
}

async function limitsOf(
  from: Package,
  settings: Settings,
  ini: Settings,
  isLegacy: boolean,
): Promise<Converted['limits']> {
  const limits = mapOf(settings.limits);
  const number = (key: string, value: unknown): number => from.number(`${YAML}: limits: ${key}`, value);
  const times = {
    [`${YAML}: time_limit`]: limits.time_limit,
    '.timelimit': await textAt(from, '.timelimit'),
    [`${INI}: timelimit`]: ini.timelimit,
  };
  const stated = Object.entries(times).find(([, value]) => value !== undefined);
  const factor =
    limits.time_multiplier ?? mapOf(limits.time_multipliers).ac_to_time_limit ?? (isLegacy ? '5' : '2');
  return {
    timeSeconds: stated ? from.number(...stated) : { timesSlowest: number('time_multiplier', factor) },
    memoryMb: number('memory', limits.memory ?? '2048'),
    outputMb: limits.output === undefined ? undefined : number('output', limits.output),
  };
}

export interface ProblemSettings extends Pick<Converted, 'name' | 'title' | 'limits' | 'outputOnly'> {
  isLegacy: boolean;
  isScored: boolean;
  isInteractive: boolean;
  /** Whether it says that its output validator gives scores. */
  statesScores: boolean;
  /** Whether it says that it has an output validator of its own. Nothing where it does not say. */
  isCustom?: boolean;
  checkerFlags: string[];
  withConstants: (text: string) => string;
}

export async function readSettings(draft: Draft): Promise<ProblemSettings> {
  const { from } = draft;
  const settings = await readYaml(from, YAML);
  const ini = await readIni(from);
  refuseOtherKinds(from, settings);
  const unknownLimits = Object.keys(mapOf(settings.limits)).filter((key) => !KNOWN_LIMITS.includes(key));
  const unknown = Object.keys(settings).filter((key) => !KNOWN_KEYS.includes(key));
  draft.warnOf(`${YAML}: these keys have no effect here`, [
    ...unknown,
    ...unknownLimits.map((key) => `limits.${key}`),
  ]);
  draft.warnOf(
    `${INI}: these keys have no effect here`,
    Object.keys(ini).filter((key) => !KNOWN_INI_KEYS.includes(key)),
  );
  const isLegacy = wordsOf(settings.problem_format_version).every((version) => version.startsWith('legacy'));
  return {
    name: ini['short-name'] && ini['short-name'].length > 1 ? ini['short-name'] : from.name,
    title: titlesOf(settings.name ?? ini.name),
    limits: await limitsOf(from, settings, ini, isLegacy),
    outputOnly: wordsOf(settings.type).includes('submit-answer'),
    isLegacy,
    isScored: wordsOf(settings.type).includes('scoring'),
    statesScores: wordsOf(settings.validation).includes('score'),
    isInteractive:
      ini.special_run !== undefined ||
      [settings.type, settings.validation].flatMap(wordsOf).includes('interactive'),
    isCustom:
      ini.special_compare !== undefined ||
      (settings.validation === undefined ? undefined : wordsOf(settings.validation).includes('custom')),
    checkerFlags: wordsOf(settings.validator_flags),
    withConstants: constantsOf(from, settings),
  };
}
