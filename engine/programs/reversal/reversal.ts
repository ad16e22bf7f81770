import { bufferOf, sizeOf, type Data } from '../../base/data.js';
import { unless } from '../../base/errors.js';
import { groupedBy } from '../../base/lists.js';
import { selfContained } from '../../judge/source/self-contained.js';
import { isUnusable, ProgramFault, type Way } from '../../problem/jury.js';
import type { Attempt, Recording, Reversal, ReversedCall, Wish } from '../../problem/reversal.js';
import type { Setting } from '../context.js';
import { JuryRunner } from '../runner.js';
import { buildOptionsOf, isChecktestdata } from '../source.js';
import { reversedSource } from './source.js';
import { attemptsIn, wishText } from './wire.js';

const NOTHING: Wish = { seed: 0, mostBytes: 0, retries: 0, span: 0, orders: new Map() };

function callOf(runner: JuryRunner, args: string[]): ReversedCall {
  const run = async (wishes: Buffer, text: Data = ''): Promise<(Attempt & Recording)[]> => {
    // Values that nobody wrote it for may drive a validator past any limit, which is no fault of the jury.
    const done = await runner
      .run({ input: '', args, files: { wishes, text } })
      .catch(unless((error) => error instanceof ProgramFault));
    return done ? attemptsIn(bufferOf(done.output)) : [];
  };
  return {
    write: (wishes) => run(Buffer.concat(wishes.map((wish) => wishText(wish)))),
    async read(input, keepsChoices) {
      const wish = wishText(
        { ...NOTHING, mostBytes: 2 * sizeOf(input) + 16 },
        { isReading: true, keepsChoices },
      );
      return (await run(wish, input)).find((attempt) => attempt.input);
    },
  };
}

async function reversed(
  setting: Setting,
  validator: JuryRunner,
  argsBySubtask: Way,
): Promise<Reversal | string> {
  const { problem } = setting;
  const { program } = validator;
  const source = await validator.source();
  if (source.language.id !== 'cpp')
    return `${program.file} is in ${source.language.name}, and not in C++ or checktestdata`;
  const whole = selfContained(source, buildOptionsOf(problem, program).include);
  const made = reversedSource(whole.text, isChecktestdata(program.file));
  if (!made) return `${program.file} does not read with testlib`;
  const std = program.std === '03' ? '11' : program.std;
  const runner = new JuryRunner(setting, 'validator', { ...program, std, rewrite: () => made.text });
  try {
    await runner.fingerprint();
  } catch (error) {
    if (!isUnusable(error)) throw error;
    return `${program.file} does not compile with our reader in place of its own (${error.message.replace(/.*?error: /s, '')})`;
  }
  const asked = problem.subtasks.filter(({ id }) => argsBySubtask[id - 1]).reverse();
  const calls = [...groupedBy(asked, ({ id }) => JSON.stringify(argsBySubtask[id - 1])).values()].map(
    (subtasks) => ({
      ...callOf(runner, argsBySubtask[subtasks[0].id - 1] ?? []),
      subtasks,
    }),
  );
  const attempts = await calls.at(0)?.write([NOTHING]);
  return attempts?.length
    ? { calls, literals: made.literals }
    : `${program.file} reads nothing through testlib's inf`;
}

/** The first of the validators that can be run backwards, or why the first cannot. */
export async function reversalOf(
  setting: Setting,
  validators: JuryRunner[],
  bySubtask: Way[],
): Promise<Reversal | string> {
  const reasons: string[] = [];
  for (const [index, validator] of validators.entries()) {
    const result = await reversed(
      setting,
      validator,
      bySubtask.map((way) => way[index]),
    );
    if (typeof result !== 'string') return result;
    reasons.push(result);
  }
  return reasons[0];
}
