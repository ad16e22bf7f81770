// The tree of groups under data/, with the settings that each inherits.
import { posix } from 'node:path';
import { decodeText } from '../../base/encoding.js';
import { groupedBy } from '../../base/lists.js';
import { MOST_TESTS } from '../../problem/generator-line.js';
import { shortened } from '../../base/text.js';
import type { Package } from '../import/package.js';
import { REFUSALS } from '../import/refusals.js';
import { mapOf, readYaml, wordsOf, type Settings } from './yaml.js';
import { GROUP_FLAG } from '../adapters/ruling/ruling.js';

export interface DataCase {
  /** Without ".in". */
  path: string;
  settings: Settings;
  purpose: string;
}

export interface DataGroup {
  path: string;
  /** With those of the groups around it. */
  settings: Settings;
  own: Settings;
  /** In the order of their names, in which they are judged. */
  items: (DataGroup | DataCase)[];
}

/** It holds what the statement shows in place of the samples of the same names, and no test. */
export const SHOWN_FOLDER = 'data/sample/statement/';
const NO_TESTS = /^data\/sample\/(statement|download)\//;

const MOST_DEPTH = 20;
/** Of a group or a test. The last few have no bearing on judging. */
const KNOWN_KEYS = wordsOf(`on_reject grading grader_flags accept_score reject_score range
  max_score score_aggregation require_pass scoring args description
  input_validator_flags input_validator_args output_validator_flags output_validator_args
  hint full_feedback input_visualizer_args output_visualizer_args`);

export const isGroup = (item: DataGroup | DataCase): item is DataGroup => 'items' in item;

export const casesOf = (item: DataGroup | DataCase): DataCase[] =>
  isGroup(item) ? item.items.flatMap(casesOf) : [item];

export const groupsOf = (group: DataGroup): DataGroup[] => [
  group,
  ...group.items.filter(isGroup).flatMap(groupsOf),
];

/** How the default scorer joins the scores in a group. */
export const modeOf = ({ settings }: DataGroup): string =>
  wordsOf(settings.grader_flags).findLast((flag) => /^(sum|avg|min|max)$/.test(flag)) ?? 'sum';

/**
 * The arguments of each validator that is to run, by its place in `validators`, which holds the names of each.
 * They are given for all, or in a map by name, or as "name" and "flags" for the only ones that run.
 */
function argumentsBy(given: unknown, validators: string[][]): (string[] | undefined)[] {
  const maps = [given]
    .flat()
    .map(mapOf)
    .filter((each) => Object.keys(each).length > 0);
  const chosen = validators.map((names) => maps.find(({ name }) => names.includes(name as string)));
  if (chosen.some(Boolean)) return chosen.map((each) => each && wordsOf(each.flags));
  const forAll = maps.length === 0 ? given : maps.find(({ name }) => name === undefined)?.flags;
  return validators.map((names) =>
    wordsOf(maps.flatMap((each) => names.map((name) => each[name])).find(Boolean) ?? forAll),
  );
}

/** Those by which our own export tells its adapter what a test is worth. */
export const worthFlags = ({ settings }: Pick<DataCase, 'settings'>): string[] =>
  wordsOf(settings.output_validator_flags).filter((flag) => GROUP_FLAG.test(flag));

export const checkerArguments = ({ settings }: DataCase, checkers: string[][]): (string[] | undefined)[] =>
  argumentsBy(settings.output_validator_args ?? settings.output_validator_flags, checkers).map((args) =>
    args?.some((flag) => flag.startsWith('--worth=')) ? args.filter((flag) => !GROUP_FLAG.test(flag)) : args,
  );

export const validatorArguments = (
  { settings }: DataCase,
  validators: string[][],
): (string[] | undefined)[] =>
  argumentsBy(settings.input_validator_args ?? settings.input_validator_flags, validators);

export class DataReader {
  /** Each with its file. */
  readonly unknownKeys: string[] = [];

  constructor(
    private readonly from: Package,
    private readonly edit: (text: string) => string,
  ) {}

  /** The groups of data/ that have one of these names. */
  read(names: string[]): Promise<DataGroup> {
    const inputs = names
      .flatMap((name) => this.from.under(`data/${name}/`))
      .filter((name) => !NO_TESTS.test(name));
    const withFiles = inputs.find((name) => /\.files\//.test(name));
    if (withFiles) throw this.from.unsupported(withFiles, REFUSALS.fileIo);
    const cases = inputs.filter((name) => /\/[^./][^/]*\.in$/.test(name));
    if (cases.length > MOST_TESTS) throw this.from.unsupported('data', `holds more than ${MOST_TESTS} tests`);
    return this.group('data', cases, {});
  }

  private async settingsIn(name: string, edit?: (text: string) => string): Promise<Settings> {
    const known: Settings = {};
    for (const [key, value] of Object.entries(await readYaml(this.from, name, edit))) {
      if (KNOWN_KEYS.includes(key)) known[key] = value;
      else this.unknownKeys.push(`${key} in ${name}`);
    }
    return known;
  }

  private async group(path: string, inputs: string[], inherited: Settings): Promise<DataGroup> {
    if (path.split('/').length > MOST_DEPTH)
      throw this.from.refusal(path, `lies deeper than ${MOST_DEPTH} folders`);
    const own = {
      ...(await this.settingsIn(`${path}/testdata.yaml`, this.edit)),
      ...(await this.settingsIn(`${path}/test_group.yaml`, this.edit)),
    };
    const settings = { ...inherited, ...own };
    const byItem = groupedBy(inputs, (input) => input.slice(path.length + 1).split('/')[0]);
    const items: DataGroup['items'] = [];
    for (const name of [...byItem.keys()].sort()) {
      const inner = `${path}/${name}`;
      const members = byItem.get(name) as string[];
      items.push(
        await (members[0] === inner
          ? this.case(inner.slice(0, -3), settings)
          : this.group(inner, members, settings)),
      );
    }
    return { path, settings, own, items };
  }

  private async case(path: string, inherited: Settings): Promise<DataCase> {
    const { from } = this;
    const own = await this.settingsIn(`${path}.yaml`);
    const settings = { ...inherited, ...own };
    if (wordsOf(settings.args).length > 0)
      throw from.unsupported(`${path}.in`, 'a solution gets arguments on this test');
    const described = from.has(`${path}.desc`)
      ? decodeText(await from.read(`${path}.desc`))
      : own.description;
    const purpose =
      shortened(wordsOf(described).join(' '), 200) || `${posix.relative('data', path)} of the package`;
    return { path, settings, purpose };
  }
}
