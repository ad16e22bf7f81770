import { availableParallelism } from 'node:os';
import type { Jury } from '../../engine/problem/jury.js';
import { loadProblem, outputPath, type Problem } from '../../engine/problem/problem.js';
import type { Test } from '../../engine/problem/test-set.js';
import { oncePerMessage } from '../../engine/base/text.js';
import type { Judge } from '../../engine/judge/judge.js';
import type { Manifest } from '../../engine/pipeline/data-folder.js';
import type { Context, Setting } from '../../engine/programs/context.js';
import { ROADS } from '../../model/dialect.js';
import type { WorkspaceOptions } from './options.js';
import type { Cores } from '../../engine/judge/sandbox/cores.js';

/** The only place where the engine meets the built-in problem. */
async function juryOf(setting: Setting): Promise<Jury> {
  const { programs } = setting.problem;
  if (!programs) return new (await import('../../jury/jury.js')).RoadJury(setting);
  return (await import('../../engine/programs/jury.js')).listedJury(setting, programs);
}

/** A problem with its jury, its tests and its judge. Each part is loaded on first use, so a command pays only for what it needs. */
export class Workspace implements Context {
  private made?: Promise<Test[]>;

  private constructor(
    readonly problem: Problem,
    readonly jury: Jury,
    readonly judge: () => Promise<Judge>,
    readonly jobs: number,
    readonly warn: (message: string) => void,
    /** Ends its sandboxes, which a process need not do before it exits. */
    readonly close: () => Promise<void>,
    private readonly options: WorkspaceOptions,
  ) {}

  /** @param cores Shared by the problems that are worked on at once. */
  static async open(options: WorkspaceOptions = {}, cores?: Cores): Promise<Workspace> {
    const { sandbox: mode = 'auto', syscalls, testlib, jobs = availableParallelism() } = options;
    const warn = oncePerMessage(options.warn ?? ((message) => process.emitWarning(message)));
    const stored = loadProblem(options.problem, ROADS, warn);
    const problem = {
      ...stored,
      limits: { ...stored.limits, timeSeconds: options.timeLimit ?? stored.limits.timeSeconds },
    };
    const settings = { mode, syscalls, testlib, jobs: options.jobs, cores, warn, hidden: [problem.folder] };
    let started: Promise<Judge> | undefined;
    const judge = (): Promise<Judge> =>
      (started ??= import('../../engine/judge/judge.js').then(({ Judge }) => new Judge(settings)));
    const close = async (): Promise<void> => (await started)?.close();
    return new Workspace(
      problem,
      await juryOf({ problem, judge, jobs, warn }),
      judge,
      jobs,
      warn,
      close,
      options,
    );
  }

  /** Makes the tests that the cache does not hold. Nothing is written into the problem folder. */
  tests(): Promise<Test[]> {
    return (this.made ??= this.makeTests());
  }

  /** Shows how far long work is, where the caller wants that. */
  withProgress<T>(
    label: string,
    work: (update: (done: number, total: number, detail?: string) => void) => Promise<T>,
  ): Promise<T> {
    return this.options.showProgress?.(label, work) ?? work(() => undefined);
  }

  /** Warns of whatever the setter has put into the folder to no effect. */
  async notice(about: 'tests' | 'solutions'): Promise<void> {
    const { testNotices, solutionNotices } = await import('../../engine/pipeline/notices.js');
    (about === 'tests' ? testNotices : solutionNotices)(this.problem, this.jury).forEach(this.warn);
  }

  /** Writes the data folder, and brings the limits in the stored sources up to date. */
  async writeData(
    tests: Test[],
    folder: string = outputPath(this.problem, 'tests/data'),
  ): Promise<{ folder: string; manifest: Manifest }> {
    const { writeDataFolder } = await import('../../engine/pipeline/data-folder.js');
    const { refreshSources } = await import('../../engine/programs/refresh.js');
    refreshSources(this);
    await this.notice('solutions');
    return { folder, manifest: await writeDataFolder(folder, tests) };
  }

  private async makeTests(): Promise<Test[]> {
    const { makeTestSet } = await import('../../engine/pipeline/test-set.js');
    await this.notice('tests');
    return this.withProgress('making tests', (onProgress) => makeTestSet(this, { onProgress }));
  }
}
