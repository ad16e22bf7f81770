import { decodeText } from '../../base/encoding.js';
import type { Package } from '../import/package.js';
import type { Judged } from '../judged.js';
import { casesOf, DataReader } from './read-data.js';
import { mapOf, readYaml, wordsOf } from './yaml.js';

export async function judgedByIcpc(from: Package): Promise<Judged> {
  const settings = await readYaml(from, 'problem.yaml');
  const limits = mapOf(settings.limits);
  const [checker] = from.under('output_validators/');
  const isDefault = !wordsOf(settings.validation).includes('custom');
  if (isDefault ? settings.validator_flags !== 'case_sensitive' : !checker)
    throw from.refusal('problem.yaml', 'names no checker of ours');
  const cases = casesOf(await new DataReader(from, (text) => text).read(['sample', 'secret']));
  // The main solution is the first one in the zip.
  const main = from.inOrder().find((name) => name.startsWith('submissions/accepted/'));
  return {
    limits: {
      timeSeconds: from.number('.timelimit', decodeText(await from.read('.timelimit'))),
      memoryMb: from.number('memory', limits.memory),
      outputMb: from.number('output', limits.output),
    },
    convention: 'icpc',
    validators: from.under('input_validators/').map((file) => ({ file })),
    [wordsOf(settings.validation).includes('interactive') ? 'interactor' : 'checker']: isDefault
      ? 'wcmp'
      : { file: checker },
    // Without a group's flags, our adapter gives the share itself.
    fullPoints: wordsOf(settings.validation).includes('score') ? 1 : undefined,
    grader: from.under('include/cpp/').length > 0 ? { folder: 'include/cpp' } : undefined,
    solution: main === undefined ? undefined : { file: main },
    tests: cases.map(({ path, settings: own }) => ({
      input: `${path}.in`,
      answer: `${path}.ans`,
      args: wordsOf(own.input_validator_flags),
    })),
  };
}
