// The validators and submissions of an ICPC package. Each is a file or a folder.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { codeOnly } from '../../judge/source/lexer.js';
import { isHeaderFile } from '../../problem/languages.js';
import { PACKAGE_ROOT } from '../../problem/problem.js';
import type { ListedProgram } from '../../problem/schema.js';
import { languageByName } from '../import/code.js';
import type { Draft } from '../import/draft.js';
import { REFUSALS } from '../import/refusals.js';
import { groupedBy } from '../import/scoring.js';
import { foundAt, rankOf, type Copied, type Found, type Sources } from '../import/sources.js';

/** The format counts too much memory or output as a run-time error. */
const EXPECTED = new Map([
  ['accepted', 'AC'],
  ['partially_accepted', 'FAIL'],
  ['rejected', 'FAIL'],
  ['wrong_answer', 'WA'],
  ['no_output', 'WA'],
  ['time_limit_exceeded', 'TLE'],
  ['run_time_error', 'RE|MLE|OLE'],
  ['memory_limit_exceeded', 'MLE|RE'],
  ['output_limit', 'OLE'],
  ['brute_force', 'TLE|RE|MLE'],
]);
const SCRIPT = /\/(build|run)$/;

interface Bundle extends Found {
  /** The file or the folder. */
  path: string;
  files: string[];
}

function bundleOf(path: string, files: string[]): Bundle {
  const sources = files.filter(languageByName);
  const named = sources.find((name) => /\/(__main__|main)\.py$/.test(name));
  if (sources.length <= 1 || named) return { path, files, ...foundAt(named ?? sources[0] ?? files[0]) };
  return { path, files, name: sources[0], obstacle: 'belongs to a program of several sources' };
}

export class IcpcPrograms {
  constructor(
    private readonly draft: Draft,
    private readonly sources: Sources,
  ) {}

  private bundlesIn(folder: string): Bundle[] {
    const files = this.draft.from.under(`${folder}/`).filter((name) => !/\/(\.|readme)[^/]*$/i.test(name));
    const byPath = groupedBy(files, (name) => `${folder}/${name.slice(folder.length + 1).split('/')[0]}`);
    return [...byPath]
      .filter(([path]) => !isHeaderFile(path))
      .map(([path, members]) => bundleOf(path, members));
  }

  private async setAside({ files }: Bundle, reason: string): Promise<void> {
    for (const name of files) await this.sources.setAside(name, reason);
  }

  /** Python finds its modules beside the source. */
  private async copyCompanions({ name, files, language }: Bundle, folder: string): Promise<void> {
    for (const other of files.filter((each) => each !== name)) {
      if (SCRIPT.test(other))
        this.draft.warn(`${other} is a script and is never run; ${name} is built as it stands`);
      const inner = posix.relative(posix.dirname(name), other);
      if (language === 'python' && other.endsWith('.py') && !inner.startsWith('.'))
        await this.sources.copyTo(other, `${folder}/${inner}`);
    }
  }

  /** One of them, with the names by which settings may refer to it. */
  async validator(): Promise<{ program: Copied; names: string[] } | undefined> {
    const bundles = ['input_validators', 'input_format_validators'].flatMap((folder) =>
      this.bundlesIn(folder),
    );
    let chosen: { program: Copied; names: string[] } | undefined;
    for (const bundle of bundles.sort((a, b) => rankOf(a) - rankOf(b))) {
      const obstacle = (await this.sources.obstacleOf(bundle)) ?? (chosen && 'is a further validator');
      if (obstacle) {
        await this.setAside(bundle, obstacle);
        continue;
      }
      const { base, name } = posix.parse(bundle.path);
      chosen = { program: (await this.sources.program(bundle, 'validator')) as Copied, names: [base, name] };
      await this.copyCompanions(bundle, 'validator');
    }
    return chosen;
  }

  async ownChecker(args: string[], isScored: boolean): Promise<ListedProgram | undefined> {
    const { from } = this.draft;
    const single = from.under('output_validator/');
    const [bundle, other] =
      single.length > 0 ? [bundleOf('output_validator', single)] : this.bundlesIn('output_validators');
    if (!bundle) return undefined;
    if (other) throw from.unsupported('output_validators', 'an output must pass several validators');
    const checker = await this.sources.checker(bundle);
    const code = codeOnly(await this.sources.code(bundle.name));
    if (isScored && /score(_multiplier)?\.txt|\baccept_with_score\s*\(/.test(code))
      throw from.unsupported(bundle.name, REFUSALS.partialChecker);
    await this.copyCompanions(bundle, 'checker');
    return { ...checker, args: args.length > 0 ? args : undefined, convention: 'icpc' };
  }

  defaultChecker(flags: string[]): ListedProgram {
    const { from } = this.draft;
    const constants = new Map<string, number | boolean>();
    for (let at = 0; at < flags.length; at++) {
      const [flag, kind] = [flags[at], /^float_(absolute_|relative_|)tolerance$/.exec(flags[at])?.[1]];
      if (/^(case|space_change)_sensitive$/.test(flag)) constants.set(flag.toUpperCase(), true);
      else if (kind === undefined)
        throw from.refusal('problem.yaml', `the default output validator has no flag "${flag}"`);
      else {
        const tolerance = from.number(`problem.yaml: ${flag}`, flags[++at]);
        for (const each of kind ? [kind] : ['absolute_', 'relative_'])
          constants.set(`${each.toUpperCase()}TOLERANCE`, tolerance);
      }
    }
    if (constants.size === 1 && constants.has('CASE_SENSITIVE')) return 'wcmp';
    const source = readFileSync(join(PACKAGE_ROOT, 'engine/formats/icpc/default-checker.cpp'), 'utf8');
    const text = source.replace(/^(const \w+ (\w+) = ).*;$/gm, (line, head: string, name: string) =>
      constants.has(name) ? `${head}${constants.get(name)};` : line,
    );
    return this.draft.write('checker/chk.cpp', text);
  }

  /** Lists them all, and returns the accepted one that suits best as the main solution. */
  async solutions(): Promise<Copied | undefined> {
    const { sources } = this;
    const folders = new Set(
      this.draft.from
        .under('submissions/')
        .flatMap((name) => /^submissions\/([^/]+)\//.exec(name)?.[1] ?? []),
    );
    const isNamedMain = ({ name }: Bundle): number =>
      Number(/\/(std|main|sol|solution|model)\.\w+$/i.test(name));
    let main: Copied | undefined;
    for (const folder of folders) {
      const expected = EXPECTED.get(folder.replaceAll('-', '_'));
      const bundles = this.bundlesIn(`submissions/${folder}`);
      for (const bundle of bundles.sort((a, b) => rankOf(a) - rankOf(b) || isNamedMain(b) - isNamedMain(a))) {
        const isSplit = bundle.files.filter(languageByName).length > 1;
        const obstacle = isSplit
          ? 'belongs to a program of several sources'
          : await sources.obstacleOf(bundle);
        if (obstacle || !expected)
          await this.setAside(bundle, obstacle ?? 'lies in a folder that names no outcome');
        else {
          const home = posix.dirname(bundle.name).replace('submissions', 'solutions');
          const copied = await sources.solution(bundle, expected, home);
          if (expected === 'AC') main ??= copied;
        }
      }
    }
    return main;
  }
}
