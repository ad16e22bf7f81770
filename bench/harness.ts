import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { UserError } from '../engine/core/errors.js';
import { PACKAGE_ROOT } from '../engine/core/problem.js';

export interface Row {
  what: string;
  ours: string;
  baseline: string;
  /** Ours against the baseline. */
  ratio: number;
  target: { atMost: number } | { atLeast: number };
}

export interface Run {
  seconds: number;
  stdout: string;
  stderr: string;
}

const REPEATS = 9;
const PRINT_PEAK_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peakKb",process.resourceUsage().maxRSS))';

export const inRepository = (path: string): string => join(PACKAGE_ROOT, path);

/** Runs everything in one scratch folder, with a cache of its own. */
export class Harness {
  constructor(readonly folder: string) {}

  run(command: string, args: string[], { input = '', exitCodes = [0] } = {}): Run {
    const env = { ...process.env, ROADS_CACHE_DIR: join(this.folder, 'cache') };
    const start = performance.now();
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.folder,
      env,
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    if (status === null || !exitCodes.includes(status)) {
      throw new UserError(
        `${command} ${args.join(' ')} failed: ${error?.message ?? stderr}; see docs/benchmarks.md for what to install`,
      );
    }
    return { seconds: (performance.now() - start) / 1000, stdout, stderr };
  }

  roads(args: string[], exitCodes = [0]): Run & { peakMb: number } {
    const run = this.run(
      process.execPath,
      ['--import', PRINT_PEAK_MEMORY, inRepository('dist/bin/roads.js'), ...args],
      { exitCodes },
    );
    return { ...run, peakMb: Number(/peakKb (\d+)/.exec(run.stderr)?.[1]) / 1024 };
  }

  script(name: string, ...args: string[]): Run {
    return this.run('bash', [inRepository(`bench/baselines/${name}.sh`), ...args]);
  }

  compile(name: string, source: string): void {
    this.run('g++', ['-O2', '-std=c++17', inRepository(source), '-o', name]);
  }
}

/** Warms both up, then takes turns so that both meet the same load, and compares the medians. */
export function timeAgainst(what: string, ours: () => Run, baseline: () => Run, atMost: number): Row {
  const turns = Array.from({ length: REPEATS + 1 }, () => [ours().seconds, baseline().seconds]).slice(1);
  const [a, b] = [0, 1].map((side) => turns.map((turn) => turn[side]).sort((x, y) => x - y)[REPEATS >> 1]);
  return { what, ours: `${a.toFixed(2)} s`, baseline: `${b.toFixed(2)} s`, ratio: a / b, target: { atMost } };
}

/** A figure held against a fixed allowance. */
export function within(what: string, value: number, allowance: number, unit: string): Row {
  return {
    what,
    ours: `${value.toFixed(1)} ${unit}`,
    baseline: `${allowance} ${unit} allowed`,
    ratio: value / allowance,
    target: { atMost: 1 },
  };
}
