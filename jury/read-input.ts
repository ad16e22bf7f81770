import { UserError } from '../engine/base/errors.js';
import { describeFault } from '../engine/problem/jury.js';
import type { Instance } from '../model/instance.js';
import type { Rules } from '../model/rules.js';
import { validateRepaired } from '../validator/validate.js';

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
