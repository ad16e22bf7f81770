import type { Harness } from './harness.js';
import { within, type Row } from './rows.js';

export function verifying(bench: Harness): Row[] {
  return [
    within('verify: cold', bench.roads(['verify']).seconds, 120, 's'),
    within('verify: warm', bench.roads(['verify']).seconds, 30, 's'),
  ];
}
