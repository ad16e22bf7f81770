// The cases of `stress --gen`: a setter's own lines, in which each range stands for one of its numbers.
import { sizeOf } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { Random } from '../base/random.js';
import { withConstants } from '../problem/constants.js';
import { expandLine, formatLine, withEachRange } from '../problem/generator-line.js';
import { FORMAT_VERSION, type Subtask } from '../problem/schema.js';
import type { LazyCase, SearchSpace } from '../problem/search-space.js';
import { widestSubtask, withDependents } from '../problem/subtasks.js';
import { answered, Seen, type Searching } from './drafts.js';

/** So many cases in a row that fail show that the line is at fault, and not one choice of its numbers. */
const MOST_REFUSALS = 50;

export function* casesOfLines(
  context: Searching,
  space: SearchSpace,
  lines: string[],
  seed: string,
  subtask?: Subtask,
): Generator<LazyCase> {
  const { problem, jury, warn } = context;
  const random = new Random(seed);
  const seen = new Seen();
  const subtasks = withDependents([subtask?.id ?? widestSubtask(problem)], problem.subtasks);
  let refusals = 0;
  let hasWorked = false;
  let firstRefusal: string | undefined;
  for (;;) {
    const given = withConstants(random.pick(lines), problem.constants);
    const isSmall = random.chance(0.7);
    const drawn = withEachRange(given, (least, most) =>
      isSmall ? random.intNearMin(least, Math.min(most, least + 2 ** 30)) : random.int(least, most),
    );
    const [mistyped] = /\{[^{}]*\.\.[^{}]*\}/.exec(drawn) ?? [];
    if (mistyped) throw new UserError(`--gen: expected a range such as {1..9}, found ${mistyped}`);
    const line = random.pick(expandLine(drawn, FORMAT_VERSION));
    // testlib takes its seed from all the words, so one more gives another case.
    const isRepeated = !seen.isNew(formatLine(line));
    if (isRepeated)
      line.words = [
        ...line.words,
        ...(jury.structure?.generators().some(({ name }) => name === line.words[0]) ? ['--seed'] : []),
        String(random.int(1, 1e9)),
      ];
    const origin = formatLine(line);
    yield async () => {
      try {
        const admission = await jury.validate(await jury.generate(line), {
          subtask: subtask?.id,
          repair: true,
          tags: false,
        });
        if (!admission.valid) throw new UserError(`its output is invalid: ${admission.error.message}`);
        hasWorked = true;
        const made = await answered(context, {
          input: admission.input,
          size: sizeOf(admission.input),
          origin,
          line: origin,
          subtasks,
        });
        return made && { ...made, ...space.adopt(made) };
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        // A generator may refuse the word that we added, which is no fault of the line.
        if (!isRepeated && !firstRefusal) {
          firstRefusal = `--gen "${origin}": ${error.message}`;
          warn(`cases that fail in this way are passed over: ${firstRefusal}`);
        }
        refusals++;
        if (!hasWorked && refusals >= MOST_REFUSALS) throw new UserError(firstRefusal ?? error.message);
        return undefined;
      }
    };
  }
}
