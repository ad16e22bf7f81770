import { UserError } from '../engine/core/errors.js';
import { displayName, readLimited } from '../engine/core/files.js';
import type { Instance } from '../model/instance.js';
import type { Rules } from '../engine/core/schema.js';
import { describeFault, validateRepaired } from '../validator/validate.js';

/** Parses an input in any encoding and layout; `name` stands for it in the error. */
export function parseInstance(
  data: string | Uint8Array,
  rules: Rules,
  name: string,
  subtask?: number,
): Instance {
  const validation = validateRepaired(data, rules, subtask);
  if (!validation.valid) throw new UserError(describeFault(name, validation.error));
  return validation.instance;
}

export async function readInstance(path: string, rules: Rules, subtask?: number): Promise<Instance> {
  return parseInstance(await readLimited(path), rules, displayName(path), subtask);
}
