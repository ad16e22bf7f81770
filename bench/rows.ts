import type { Run } from './harness.js';

export type Target = { atMost: number } | { atLeast: number };

export interface Row {
  what: string;
  ours: string;
  baseline: string;
  /** Ours against the baseline. */
  ratio: number;
  target: Target;
}

const DECIMALS = { s: 2, MB: 0, '/s': 0 };
type Unit = keyof typeof DECIMALS;

const shown = (value: number, unit: Unit): string => `${value.toFixed(DECIMALS[unit])} ${unit}`;

export function compared(what: string, ours: number, baseline: number, unit: Unit, target: Target): Row {
  return { what, ours: shown(ours, unit), baseline: shown(baseline, unit), ratio: ours / baseline, target };
}

/** A figure held against a fixed allowance. */
export function within(what: string, value: number, allowance: number, unit: Unit): Row {
  return {
    ...compared(what, value, allowance, unit, { atMost: 1 }),
    baseline: `${allowance} ${unit} allowed`,
  };
}

/** Runs the jobs in turn, so that all meet the same load, and gives the median time of each. */
export function medianSeconds(turns: number, jobs: (() => Run)[]): number[] {
  const times = Array.from({ length: turns }, () => jobs.map((job) => job().seconds));
  return jobs.map((_, job) => times.map((turn) => turn[job]).sort((a, b) => a - b)[turns >> 1]);
}

export function timeAgainst(
  what: string,
  turns: number,
  ours: () => Run,
  baseline: () => Run,
  atMost: number,
): Row {
  const [a, b] = medianSeconds(turns, [ours, baseline]);
  return compared(what, a, b, 's', { atMost });
}
