import { refreshJurySources } from '../../jury/sources.js';
import { loadProblem, outputPath, type Problem } from '../../engine/core/problem.js';
import type { Test } from '../../engine/core/test-set.js';
import type { Judge } from '../../engine/judge/judge.js';
import type { Manifest } from '../../engine/pipeline/data-folder.js';
import type { GeneratorRunner } from '../../engine/pipeline/generate.js';
import type { WorkspaceOptions } from './options.js';

/**
 * A problem with its tests and its judge. It joins pipeline/ and judge/, which do not know each other.
 * Each part is loaded on first use, so a command pays only for what it needs.
 */
export class Workspace {
  readonly problem: Problem;
  private started?: Promise<Judge>;
  private readonly warn: (message: string) => void;

  constructor(private readonly options: WorkspaceOptions = {}) {
    this.problem = loadProblem(options.problem);
    this.warn = options.warn ?? ((message) => process.emitWarning(message));
  }

  judge(): Promise<Judge> {
    const { sandbox: mode = 'auto', jobs } = this.options;
    const settings = { mode, jobs, warn: this.warn, hidden: [this.problem.folder] };
    return (this.started ??= import('../../engine/judge/judge.js').then(({ Judge }) => new Judge(settings)));
  }

  readonly runGenerator: GeneratorRunner = async (source, args) =>
    (await this.judge()).runGenerator(source, args);

  /** The tests for judging. Nothing is written into the problem folder. */
  async tests(): Promise<Test[]> {
    const { cachedTestSet } = await import('../../engine/pipeline/cached-tests.js');
    return cachedTestSet(this.problem, this.runGenerator);
  }

  /** Generates and proves every test anew. */
  async freshTests(): Promise<Test[]> {
    const { makeTestSet } = await import('../../engine/pipeline/test-set.js');
    return makeTestSet(this.problem, this.runGenerator);
  }

  /** Writes the data folder, and brings the limits in the C++ files up to date. */
  async writeData(
    tests: Test[],
    folder: string = outputPath(this.problem, 'tests/data'),
  ): Promise<{ folder: string; manifest: Manifest }> {
    const { writeDataFolder } = await import('../../engine/pipeline/data-folder.js');
    for (const file of refreshJurySources(this.problem))
      this.warn(`${file}: limits updated from problem.json`);
    return { folder, manifest: await writeDataFolder(folder, tests) };
  }
}
