// What a package expects of its solutions, where its judge gives other verdicts than UOJ's.
import { distinct } from '../../base/lists.js';
import type { ListedSolution } from '../../problem/schema.js';
import type { PackageFormat } from './package.js';
import type { Config } from './draft-jury.js';

function widened(
  expected: ListedSolution['expected'],
  wider: Record<string, string[] | undefined>,
): ListedSolution['expected'] {
  const one = (each: string): string =>
    distinct(each.split('|').flatMap((verdict) => [verdict, ...(wider[verdict] ?? [])])).join('|');
  return typeof expected === 'string' ? one(expected) : expected.map(one);
}

/**
 * Polygon and the ICPC format count a partial score as accepted. In a dialogue they also blame whichever side failed
 * first, where on UOJ a solution that crashes or spins after its rejection gets the verdict of that.
 */
export function asJudgedHere(config: Config, format: PackageFormat): Config {
  if (format === 'qoj') return config;
  const wider = {
    AC: config.programs.fullPoints === undefined ? [] : ['PC'],
    WA: config.programs.interactor ? ['RE', 'TLE'] : [],
  };
  return {
    ...config,
    solutions: config.solutions.map((listed) => ({ ...listed, expected: widened(listed.expected, wider) })),
  };
}
