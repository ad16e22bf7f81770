import { standardCheckerNamed } from '../../programs/standard-checkers.js';
import type { Package } from '../import/package.js';
import type { Judged, JudgedProgram } from '../judged.js';
import { Conf, CONF } from './read-conf.js';
import { graderIn, interactorLimitsIn, sourceOf } from './read.js';
import { FULL_POINTS } from '../export/ruling.js';

export async function judgedByUoj(from: Package): Promise<Judged> {
  const conf = await Conf.read(from);
  const programOf = (stem: string): JudgedProgram | undefined => {
    const found = sourceOf(from, stem);
    return found && { file: found.name, language: found.language, std: found.std ?? '03' };
  };
  const isInteractive = conf.isOn('interaction_mode');
  const interactor = isInteractive ? programOf('interactor') : undefined;
  const checker = isInteractive
    ? undefined
    : (standardCheckerNamed(conf.text('use_builtin_checker')) ?? programOf('chk'));
  if (!checker && !interactor) throw from.refusal(CONF, 'names no checker');
  const series = (prefix: string, key: string): Judged['tests'] =>
    Array.from({ length: conf.count(key, -1, 0, Infinity) }, (_, index) => ({
      ...conf.filesOf(prefix, index + 1),
      args: [],
    }));
  return {
    limits: {
      timeSeconds: conf.number('time_limit', 1),
      memoryMb: conf.number('memory_limit', 256),
      outputMb: conf.number('output_limit', 64),
      ...(isInteractive && interactorLimitsIn(conf)),
    },
    convention: 'testlib',
    isUoj: true,
    checker,
    interactor,
    fullPoints: FULL_POINTS.uoj,
    validators: [programOf('val') ?? []].flat(),
    solution: programOf('std'),
    grader: graderIn(conf),
    tests: [...series('', 'n_tests'), ...series('ex_', 'n_ex_tests')],
  };
}
