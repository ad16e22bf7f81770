import { bufferOf, headOf, type Data } from '../../base/data.js';

/** What UOJ gives the checker in place of an output that lacks the token. */
export const UNAUTHORIZED = 'Unauthorized output\n';
export const LACKS_TOKEN = "the output does not start with the grader's token";

/** What follows the token's line. Nothing where the output starts otherwise. */
export function afterToken(output: Data, token?: string): Data | undefined {
  if (token === undefined) return output;
  const line = Buffer.from(`${token}\n`);
  return headOf(output, line.length).equals(line) ? bufferOf(output).subarray(line.length) : undefined;
}
