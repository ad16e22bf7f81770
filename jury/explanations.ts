import type { Instance } from '../model/instance.js';
import type { Rules } from '../model/rules.js';
import { constraintsOf } from '../model/subtasks.js';
import { provedSolution } from './certify.js';
import { PHRASES, type Phrases } from './phrases.js';

const formula = (tex: string | number): string => `$${tex}$`;

/** Written from the certificate, so an explanation cannot disagree with its sample. */
function explanation(instance: Instance, phrases: Phrases): string {
  const { certificate } = provedSolution(instance);
  const list = (items: (string | number)[]): string => items.map(formula).join(phrases.comma);
  if (certificate.kind === 'hall') {
    const { districts, neighbours } = certificate;
    return neighbours.length === 0
      ? phrases.isolated(list(districts))
      : phrases.crowded(list(districts), list(neighbours), formula(instance.k));
  }
  const open = certificate.open.map((index) => instance.roads[index]);
  return phrases.optimum(
    list(open.map(({ u, v }) => `(${u}, ${v})`)),
    formula(2 * instance.n - open.length),
    formula(instance.roads.length - open.length),
    formula(open.reduce((sum, { w }) => sum + w, 0)),
  );
}

const phrasesIn = (language: string): Phrases =>
  Object.hasOwn(PHRASES, language) ? PHRASES[language] : PHRASES.en;

export function explainConstraints({ subtasks, limits }: Rules, id: number, language: string): string {
  const { comma, noConstraint } = phrasesIn(language);
  return (
    constraintsOf(subtasks[id - 1], limits, '\\le')
      .map(formula)
      .join(comma) || noConstraint
  );
}

export function explainSamples(samples: Instance[], language: string): string {
  const phrases = phrasesIn(language);
  return samples
    .map((sample, index) => phrases.sample(index + 1) + explanation(sample, phrases))
    .join('\n\n');
}
