// Compiles sources into the cache.
import { basename, join } from 'node:path';
import { CacheEntry } from '../../base/cache.js';
import { bufferOf } from '../../base/data.js';
import { listFiles, MEGABYTE } from '../../base/files.js';
import { PROGRAM_FOLDER } from '../sandbox/bubblewrap.js';
import { CompileError, compileFailure } from './compile-error.js';
import type { Cores } from '../sandbox/cores.js';
import type { Execution, RunLimits } from '../sandbox/execution.js';
import { DEPENDENCY_FILE } from '../languages/c.js';
import {
  filesBeside,
  isSubmission,
  type BuildOptions,
  type Language,
  type Paths,
  type Recipe,
} from '../languages/recipe.js';
import { PrecompiledHeader } from './precompiled.js';
import { Program } from '../sandbox/program.js';
import {
  cacheFolderFor,
  isWhole,
  publish,
  stampsOf,
  withStagingFolder,
  writeProgramFile,
} from './program-cache.js';
import { filesReadBy, type FilesRead } from './files-read.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import { bytesOf, type Source } from '../source/source.js';
import { sourceTree, type SourceTree } from '../source/source-tree.js';
import type { Toolchain } from './toolchain.js';
import { faultOf } from '../grading/verdicts.js';
import { graderRefusal } from '../languages/grader.js';

/** UOJ's, for a submission. */
const COMPILE_LIMITS: RunLimits = {
  cpuMs: 15_000,
  wallMs: 17_000,
  memoryKb: 512 * 1024,
  outputBytes: 64 * MEGABYTE,
};
const ROOMY_LIMITS: RunLimits = {
  cpuMs: 120_000,
  wallMs: 150_000,
  memoryKb: 4096 * 1024,
  outputBytes: 512 * MEGABYTE,
};

export interface Build {
  /** Its name changes with anything that went into the build. */
  folder: string;
  /** The user's own headers and modules that were read. */
  dependencies: string[];
  toolchain: Toolchain;
  recipe: Recipe;
  tree: SourceTree;
  command: (folder: string) => string[];
}

interface Compiled {
  folder: string;
  filesRead: FilesRead;
}

interface Job extends Pick<Build, 'toolchain' | 'recipe' | 'tree'> {
  source: Source;
  options: BuildOptions;
  confined: boolean;
}

function pathsIn(folder: string, { main, include }: SourceTree): Paths {
  return { folder, source: join(folder, main), include: include.map((name) => join(folder, name)) };
}

const folderFor = (key: string, { system }: FilesRead): string => cacheFolderFor([key, stampsOf(system)]);

export class Builder {
  private readonly toolchains = new Map<Language, Promise<Toolchain>>();
  private readonly underWay = new Map<string, Promise<Compiled>>();

  constructor(
    private readonly sandbox: Sandbox,
    private readonly cores: Cores,
    private readonly limits?: Partial<RunLimits>,
  ) {}

  async build(source: Source, options: BuildOptions): Promise<Build> {
    const { language } = source;
    const refusal =
      (options.grader && graderRefusal(language, options.grader)) ?? language.refusal?.(source, options);
    if (refusal) throw new CompileError(source, refusal);
    const confinement = this.sandbox.isConfined();
    // Found meanwhile, but awaited second: a missing compiler is the fault to report first.
    confinement.catch(() => undefined);
    if (!this.toolchains.has(language)) this.toolchains.set(language, language.find());
    const found = await (this.toolchains.get(language) as Promise<Toolchain>);
    const confined = await confinement;
    const recipe = language.recipe(found, source, options);
    const toolchain = { ...found, env: { ...found.env, ...recipe.env } };
    const tree = sourceTree(source, recipe.file, options);
    // A program built unconfined may have included files that a confined build cannot see.
    const key = basename(
      cacheFolderFor([
        [confined, found.version, recipe.compile(pathsIn('', tree)), options.role === 'jury'],
        [recipe.text ?? source.text, tree.companions.map(({ name, text }) => [name, text])],
      ]),
    );
    const { folder, filesRead } = await this.cached(key, {
      source,
      options,
      toolchain,
      recipe,
      tree,
      confined,
    });
    const built = listFiles(folder);
    const originals = tree.companions
      .filter(({ name }) => filesRead.own.includes(name))
      .map(({ original }) => original)
      .filter((original) => !filesBeside(options).some((file) => file.original === original));
    const command = (seen: string): string[] => recipe.run(pathsIn(seen, tree), built);
    return { folder, dependencies: [...new Set(originals)], toolchain, recipe, tree, command };
  }

  /** The key leads to the machine's files that the last build read, and their present state to the folder. */
  private async cached(key: string, job: Job): Promise<Compiled> {
    const entry = new CacheEntry<FilesRead>('builds', key);
    const filesRead = entry.read();
    const known = filesRead && { folder: folderFor(key, filesRead), filesRead };
    if (known && isWhole(known.folder)) return known;
    // A failure is told in the names of the source that met it, so only a success is shared.
    const shared = this.underWay.get(key);
    if (shared) return shared.catch(() => this.compile(key, job));
    const compiling = this.compile(key, job).finally(() => this.underWay.delete(key));
    this.underWay.set(key, compiling);
    const compiled = await compiling;
    entry.write(compiled.filesRead);
    return compiled;
  }

  private compile(key: string, job: Job): Promise<Compiled> {
    const { source, options, toolchain, recipe, tree, confined } = job;
    const usual = !isSubmission(options) || options.sanitize ? ROOMY_LIMITS : COMPILE_LIMITS;
    const limits = { ...usual, ...recipe.compileLimits, ...this.limits };
    return withStagingFolder(cacheFolderFor(tree.main), async (stage) => {
      writeProgramFile(stage, tree.main, bytesOf({ text: recipe.text ?? source.text }));
      for (const copy of tree.companions) writeProgramFile(stage, copy.name, bytesOf(copy));
      const seen = confined ? PROGRAM_FOLDER : stage;
      const attempt = (command: string[], shown: string[] = []): Promise<Execution> =>
        this.runCompiler(job, stage, command, shown, limits);
      const [first, ...others] = recipe.compile(pathsIn(seen, tree));
      const precompiled = options.grader
        ? undefined
        : PrecompiledHeader.for(source, options, toolchain, tree);
      const shortcut = await precompiled?.tryCompiling(first, limits, attempt);
      let run = shortcut?.run ?? (await attempt(first));
      for (const command of others) if (faultOf(run, limits)) run = await attempt(command);
      if (faultOf(run, limits)) throw compileFailure(source, options, run, limits, tree.refused);
      const filesRead = filesReadBy(run, tree, seen);
      if (shortcut) filesRead.system = [...new Set([...filesRead.system, ...shortcut.headers])];
      else precompiled?.prepare(filesRead.system);
      for (const [name, content] of run.files)
        if (name !== DEPENDENCY_FILE) writeProgramFile(stage, name, bufferOf(content));
      const folder = folderFor(key, filesRead);
      publish(stage, folder);
      return { folder, filesRead };
    });
  }

  private async runCompiler(
    { source, toolchain, tree: { withOwnNames } }: Job,
    stage: string,
    command: string[],
    shown: string[],
    limits: RunLimits,
  ): Promise<Execution> {
    const tools = { ...toolchain, paths: [...toolchain.paths, ...shown] };
    const compiler = new Program({
      source,
      withOwnNames,
      cores: this.cores,
      command: () => command,
      warn: () => undefined,
      openCell: (scratchBytes) => this.sandbox.open(stage, tools, scratchBytes),
    });
    try {
      const run = await compiler.run({ input: '', limits, keepFiles: true, stderrBytes: 4 * MEGABYTE });
      return { ...run, stdout: Buffer.from(withOwnNames(run.stdout.toString('latin1')), 'latin1') };
    } finally {
      void compiler.close();
    }
  }
}
