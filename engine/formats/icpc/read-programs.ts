// The input and output validators of an ICPC package.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeOnly } from '../../judge/source/lexer.js';
import type { JuryProgram } from '../../problem/jury.js';
import { PACKAGE_ROOT } from '../../problem/problem.js';
import type { ListedProgram } from '../../problem/schema.js';
import { isChecktestdata } from '../../programs/source.js';
import type { Draft, ScoreFile } from '../import/draft.js';
import { rankOf, type Copied, type Sources } from '../import/sources.js';
import { Bundles, namesOf, type Bundle } from './read-bundles.js';
import type { ProblemSettings } from './read-settings.js';

/** Sources in languages that judges run and roads does not, as against a stray template or note. */
const OTHER_SOURCE = /\.(hs|kt|cs|rb|php|pl|sh|scala|ml|lisp|py2)$/;
const GIVES_SCORE = /score(_multiplier)?\.txt|\baccept_with_score\s*\(/;
/** Kattis's validate.h and testlib offer a way to give a score, whether or not it is used. */
const STOCK_HEADER = /\baccept_with_score\b|\b_TESTLIB_H_\b/;

/** A hint, since a run need not meet the output that earns a part of the points. */
function givesScore([own, ...headers]: string[]): boolean {
  return [own, ...headers.filter((code) => !STOCK_HEADER.test(code))].some((code) =>
    GIVES_SCORE.test(codeOnly(code)),
  );
}

export class IcpcPrograms {
  /** Set by `ownChecker` where that gives partial scores. */
  scores?: ScoreFile;
  private readonly bundles: Bundles;

  constructor(
    private readonly draft: Draft,
    private readonly sources: Sources,
  ) {
    this.bundles = new Bundles(draft, sources);
  }

  /** Those that run here, each with the names by which settings may refer to it. */
  async validators(): Promise<{ program: JuryProgram; names: string[] }[]> {
    const { bundles, sources } = this;
    const all = [...(await bundles.in('input_validators')), ...(await bundles.in('input_format_validators'))];
    const validators = [];
    for (const bundle of all.sort((a, b) => rankOf(a) - rankOf(b))) {
      const isScript = isChecktestdata(bundle.name);
      const obstacle = !isScript && (await sources.obstacleOf(bundle));
      if (obstacle) {
        await bundles.setAside(bundle, obstacle);
        continue;
      }
      const program = (await sources.validator(bundle)) as Copied;
      validators.push({
        program: isScript ? program : { ...program, convention: 'icpc' as const },
        names: namesOf(bundle),
      });
      bundles.warnOfScripts(bundle);
    }
    return validators;
  }

  async outputValidators(): Promise<Bundle[]> {
    const { bundles, draft } = this;
    if (draft.from.under('output_validator/').length > 0) return [await bundles.at('output_validator')];
    return (await bundles.in('output_validators')).filter(
      ({ path, name, language }) => language || path !== name || OTHER_SOURCE.test(name),
    );
  }

  async ownChecker(
    bundle: Bundle,
    args: string[],
    { isScored, statesScores, isInteractive }: ProblemSettings,
  ): Promise<ListedProgram> {
    const checker = await this.sources.checker(
      bundle,
      isScored ? givesScore : undefined,
      isInteractive ? 'interactor' : 'checker',
    );
    if (isScored && (statesScores || this.sources.isPartial)) {
      const code = await this.sources.code(bundle.name);
      const hinted = /score_multiplier/.test(code) && !/score\.txt/.test(code) ? 'share' : 'points';
      this.scores = this.draft.findings.scoreFile ?? hinted;
    }
    this.bundles.warnOfScripts(bundle);
    return { ...checker, args: args.length > 0 ? args : undefined, convention: 'icpc' };
  }

  defaultChecker(flags: string[]): ListedProgram {
    const { from } = this.draft;
    const constants = new Map<string, number | boolean>();
    for (let at = 0; at < flags.length; at++) {
      const flag = flags[at];
      const kind = /^float_(absolute_|relative_|)tolerance$/.exec(flags[at])?.[1];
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
}
