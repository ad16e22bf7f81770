// The other end of worker-pool.ts. What is solved is what the validator read from the text.
import { parentPort, workerData } from 'node:worker_threads';
import { messageOf, UserError } from '../engine/base/errors.js';
import { describeFault, JuryError } from '../engine/problem/jury.js';
import { generateFromWords } from '../generators/line.js';
import { formatAnswer } from '../model/answer.js';
import { formatInstance } from '../model/instance.js';
import type { Rules } from '../model/rules.js';
import { validate } from '../validator/validate.js';
import { provedSolution } from './certify.js';
import type { Reply } from './worker-pool.js';

const rules = workerData as Rules;

function replyTo(words: string[]): Reply {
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

parentPort?.on('message', (words: string[]) => parentPort?.postMessage(replyTo(words)));
