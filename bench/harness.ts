import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from '../engine/base/errors.js';
import { PACKAGE_ROOT } from '../engine/problem/problem.js';

export interface Run {
  seconds: number;
  stdout: string;
  stderr: string;
}

export interface RoadsRun extends Run {
  /** Of the roads process with its threads, and not of the programs that it starts. */
  peakMb: number;
}

const PRINT_PEAK_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peakKb",process.resourceUsage().maxRSS))';

export const inRepository = (path: string): string => join(PACKAGE_ROOT, path);

/** Runs everything in one scratch folder, with a cache of its own. */
export class Harness {
  constructor(readonly folder: string) {}

  path(...names: string[]): string {
    return join(this.folder, ...names);
  }

  remove(...names: string[]): void {
    for (const name of names) rmSync(this.path(name), { recursive: true, force: true });
  }

  edit(name: string, change: (text: string) => string): void {
    const before = readFileSync(this.path(name), 'utf8');
    const after = change(before);
    if (after === before) throw new Error(`the edit leaves ${name} as it was`);
    writeFileSync(this.path(name), after);
  }

  /** A copy of the problem with maxN 1000 and maxM 20000. */
  initLarge(name: string): void {
    this.roads(['init', name]);
    this.edit(`${name}/problem.json`, (text) =>
      text.replace(/"maxN": \d+/, '"maxN": 1000').replace(/"maxM": \d+/, '"maxM": 20000'),
    );
  }

  run(command: string, args: string[], { input = '', exitCodes = [0] } = {}): Run {
    const env = { ...process.env, ROADS_CACHE_DIR: this.path('cache') };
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

  roads(args: string[], exitCodes = [0]): RoadsRun {
    const run = this.run(
      process.execPath,
      ['--import', PRINT_PEAK_MEMORY, inRepository('dist/bin/roads.js'), ...args],
      { exitCodes },
    );
    // Each worker thread reports too, and the main one last.
    return { ...run, peakMb: Number([...run.stderr.matchAll(/peakKb (\d+)/g)].at(-1)?.[1]) / 1024 };
  }

  script(name: string, ...args: string[]): Run {
    return this.run('bash', [inRepository(`bench/baselines/${name}.sh`), ...args]);
  }

  /** A relative source is one of the repository's. */
  compile(name: string, source: string): Run {
    return this.run('g++', ['-O2', '-std=c++20', resolve(PACKAGE_ROOT, source), '-o', name]);
  }
}
