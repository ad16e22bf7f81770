import { bufferOf, type Data } from '../engine/base/data.js';
import type { BatchPrograms, Jury } from '../engine/problem/jury.js';
import type { Structure } from '../engine/problem/structure.js';
import { mainTests, type Test } from '../engine/problem/test-set.js';
import { GENERATORS, optionsOf } from '../generators/registry.js';
import { FACELESS } from '../model/answer.js';
import type { Instance } from '../model/instance.js';
import type { Rules } from '../model/rules.js';
import { boundsHit } from './bounds.js';
import { provedSolution } from './certify.js';
import { coverageOf } from './coverage.js';
import { inputExamples, outputExamples } from './examples.js';
import { explain } from './explain.js';
import { explainConstraints, explainSamples } from './explanations.js';
import { pictureOf } from './picture.js';
import { parseInstance } from './read-input.js';
import { roadSpace } from './search/space.js';

/** `jury` is asked about the cases of a search only where an edited validator may refuse some. */
export function structureOf(rules: Rules, { validator, checker }: BatchPrograms, jury: Jury): Structure {
  const parse = (input: Data): Instance => parseInstance(bufferOf(input), rules, 'input');
  const parsed = (tests: readonly Test[]): (Test & { instance: Instance })[] =>
    mainTests(tests).map((test) => ({ ...test, instance: parse(test.input) }));
  return {
    generators: () =>
      GENERATORS.map((each) => ({ name: each.name, summary: each.summary, options: optionsOf(each) })),
    notableAnswer: FACELESS,
    parse,
    summary(input) {
      const { n, k, roads } = parse(input);
      return `n = ${n}, m = ${roads.length}, k = ${k}`;
    },
    explain(input) {
      const instance = parse(input);
      const proof = provedSolution(instance);
      return { proof, lines: explain(instance, proof) };
    },
    picture(input) {
      const instance = parse(input);
      return pictureOf(instance, provedSolution(instance)).source;
    },
    constraints: (subtask, language) => explainConstraints(rules, subtask, language),
    statementFields: (samples, language) => ({
      explanations: explainSamples(
        samples.map(({ input }) => parse(input)),
        language,
      ),
    }),
    bounds: (tests) => boundsHit(parsed(tests), rules),
    coverage: (tests) => coverageOf(parsed(tests), rules),
    examples: () => ({
      inputs: inputExamples(rules, validator.portable === true),
      outputs: outputExamples(checker.portable === true),
    }),
    searchSpace: (subtask) => roadSpace(rules, subtask, validator.portable ? undefined : jury),
  };
}
