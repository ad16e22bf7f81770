// The log of a recorded run, as launcher/relay.hpp writes it.
import { bufferOf, type Data } from '../../base/data.js';
import type { Meeting } from '../../problem/interaction.js';

const HEAD_BYTES = 5;

/** A line stands where it was completed, since the two sides may write at once. The log may be cut off anywhere. */
export function readLog(data: Data): Pick<Meeting, 'dialogue' | 'output'> {
  const log = bufferOf(data);
  const lines: string[] = [];
  const output: Buffer[] = [];
  const unfinished: Record<string, string> = { '<': '', '>': '' };
  for (let at = 0; at + HEAD_BYTES <= log.length;) {
    const sign = String.fromCharCode(log[at]);
    const piece = log.subarray(at + HEAD_BYTES, (at += HEAD_BYTES + log.readUInt32LE(at + 1)));
    if (sign === '>') output.push(piece);
    const [first, ...others] = piece.toString('latin1').split('\n');
    const own = [unfinished[sign] + first, ...others];
    unfinished[sign] = own.pop() ?? '';
    lines.push(own.map((line) => `${sign}${line}\n`).join(''));
  }
  for (const [sign, line] of Object.entries(unfinished)) if (line) lines.push(`${sign}${line}\n`);
  return { dialogue: Buffer.from(lines.join(''), 'latin1').toString(), output: Buffer.concat(output) };
}
