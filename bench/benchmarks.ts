import { gigabyte } from './gigabyte.js';
import { hacking } from './hacking.js';
import type { Harness } from './harness.js';
import { heldOut, heldOutScreen } from './held-out.js';
import { judging, judgingLarge, judgingNewSource } from './judging.js';
import { jurySolution } from './jury-solution.js';
import { packaging, packagingLarge } from './packaging.js';
import type { Row } from './rows.js';
import { catalogue, stressing, stressingLarge, stressingLong, stressingOwn } from './searching.js';
import { talking } from './talking.js';
import { verifying } from './verifying.js';

/** The quick ones first. */
export const BENCHMARKS: Record<string, (bench: Harness) => Row[]> = {
  package: packaging,
  'package-large': packagingLarge,
  judge: judging,
  'judge-new': judgingNewSource,
  'judge-large': judgingLarge,
  interactive: talking,
  hack: hacking,
  'stress-large': stressingLarge,
  stress: stressing,
  'stress-own': stressingOwn,
  verify: verifying,
  std: jurySolution,
  gigabyte,
  'stress-long': stressingLong,
  catalogue,
  'held-out': heldOut,
  'held-out-screen': heldOutScreen,
};
