// The other end of worker-pool.ts. What is solved is what the validator read from the text.
import { messageOf, UserError } from '../engine/base/errors.js';
import { describeFault, JuryError } from '../engine/problem/jury.js';
import { generateFromWords } from '../generators/line.js';
import { formatAnswer } from '../model/answer.js';
import { formatInstance } from '../model/instance.js';
import type { Rules } from '../model/rules.js';
import { validate } from '../validator/validate.js';
import { provedSolution } from './certify.js';

export interface MadeTest {
  input: string;
  subtasks: number[];
  answer: string;
}

/** An error loses its class between threads. */
export type Reply = MadeTest | { error: string; kind: 'jury' | 'user' };

export default function replyTo({ words, rules }: { words: string[]; rules: Rules }): Reply {
  try {
    const input = formatInstance(generateFromWords(words, rules.limits));
    const validation = validate(input, rules);
    if (!validation.valid) throw new UserError(describeFault(`output of ${words[0]}`, validation.error));
    return {
      input,
      subtasks: validation.subtasks,
      answer: formatAnswer(provedSolution(validation.instance).answer),
    };
  } catch (error) {
    return { error: messageOf(error), kind: error instanceof JuryError ? 'jury' : 'user' };
  }
}
