import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../core/errors.js';
import { listFiles, MAX_FILE_BYTES, MEGABYTE } from '../core/files.js';
import { printableLines, shortened } from '../core/text.js';
import { Cores, defaultJobs } from './cores.js';
import type { BuildOptions, Language, Recipe } from './languages.js';
import type { RunLimits } from './launcher.js';
import { Program } from './program.js';
import { cacheFolderFor, fillCacheFolder, withStagingFolder, writeProgramFile } from './program-cache.js';
import { Sandbox, type SandboxOptions } from './sandbox.js';
import { bytesOf, readSource, type Source } from './source.js';
import type { Toolchain } from './toolchain.js';
import { faultOf } from './verdicts.js';

const COMPILE_LIMITS: RunLimits = {
  cpuMs: 15_000,
  wallMs: 17_000,
  memoryKb: 512 * 1024,
  outputBytes: 64 * MEGABYTE,
};
const GENERATOR_LIMITS: RunLimits = { ...COMPILE_LIMITS, outputBytes: MAX_FILE_BYTES };

export class CompileError extends UserError {
  /** @param log The start of the compiler's message, safe to show. */
  constructor(
    source: Source,
    readonly log: string,
  ) {
    const lines = log.split('\n');
    super(`${source.name}: does not compile: ${lines.find((line) => /error/i.test(line)) ?? lines[0]}`);
  }
}

export interface ProgramOptions extends BuildOptions {
  /** Files laid beside the program, which a run can name in its `fileArgs`. */
  data?: Record<string, string | Uint8Array>;
}

export interface JudgeOptions extends SandboxOptions {
  jobs?: number;
  compileLimits?: Partial<RunLimits>;
}

/** Compiles foreign programs and lends them out to be run, confined and on a shared set of cores. */
export class Judge {
  readonly cores: Cores;
  private readonly sandbox: Sandbox;
  private readonly toolchains = new Map<Language, Promise<Toolchain>>();

  constructor(private readonly options: JudgeOptions) {
    this.cores = new Cores(options.jobs ?? defaultJobs());
    this.sandbox = new Sandbox(options);
  }

  /** Compiles into the cache, unless it is there. Throws a CompileError where the source does not compile. */
  async build(
    source: Source,
    options: BuildOptions,
  ): Promise<{ folder: string; toolchain: Toolchain; recipe: Recipe }> {
    const refused = source.language.refused?.exec(source.text);
    if (refused)
      throw new CompileError(source, `QOJ refuses a source with the word "${refused[0]}", even in a comment`);
    const confinement = this.sandbox.isConfined();
    // Found meanwhile, but awaited second: a missing compiler is the fault to report first.
    confinement.catch(() => undefined);
    const [toolchain, confined] = [await this.toolchain(source.language), await confinement];
    const recipe = source.language.recipe(toolchain.executable, source.text, options);
    // A program built unconfined may have included files that a confined build cannot see.
    const folder = cacheFolderFor([confined, toolchain.version, recipe.compile(recipe.file), source.text]);
    if (!existsSync(folder))
      await fillCacheFolder(folder, (stage) => this.compile(source, recipe, toolchain, stage));
    return { folder, toolchain, recipe };
  }

  async withProgram<T>(
    source: Source,
    options: ProgramOptions,
    use: (program: Program) => Promise<T>,
  ): Promise<T> {
    const { folder, toolchain, recipe } = await this.build(source, options);
    if (!options.data) return this.lend(folder, toolchain, recipe.run, use);
    const data = Object.entries(options.data);
    return withStagingFolder(folder, (copy) => {
      for (const name of listFiles(folder)) writeProgramFile(copy, name, readFileSync(join(folder, name)));
      for (const [name, content] of data) writeProgramFile(copy, name, content);
      return this.lend(copy, toolchain, recipe.run, use);
    });
  }

  /** Runs a Polygon-style generator: arguments in, a test on stdout. */
  readonly runGenerator = async (path: string, args: string[]): Promise<Uint8Array> =>
    this.withProgram(await readSource(path), {}, async (program) => {
      const run = await program.run({ args, input: '', limits: GENERATOR_LIMITS });
      const fault = faultOf(run, GENERATOR_LIMITS);
      if (fault) throw new UserError(`${path}: the generator failed: ${fault.message}`);
      return run.stdout;
    });

  private toolchain(language: Language): Promise<Toolchain> {
    const found = this.toolchains.get(language) ?? language.find();
    this.toolchains.set(language, found);
    return found;
  }

  private async lend<T>(
    folder: string,
    toolchain: Toolchain,
    command: (folder: string) => string[],
    use: (program: Program) => Promise<T>,
  ): Promise<T> {
    const program = new Program(this.cores, () => this.sandbox.open(folder, toolchain), command);
    try {
      return await use(program);
    } finally {
      await program.close();
    }
  }

  private async compile(source: Source, recipe: Recipe, toolchain: Toolchain, stage: string): Promise<void> {
    writeProgramFile(stage, recipe.file, bytesOf(source));
    const limits = { ...COMPILE_LIMITS, ...this.options.compileLimits };
    const command = (folder: string): string[] => recipe.compile(join(folder, recipe.file));
    const run = await this.lend(stage, toolchain, command, (compiler) =>
      compiler.run({ input: '', limits, keepFiles: true }),
    );
    const fault = faultOf(run, limits);
    if (fault) {
      const said = `${run.stderr.toString()}${run.stdout.toString('utf8', 0, 4096)}`.trim();
      const log = fault.verdict === 'RE' && said ? said : `the compiler ${fault.message}\n${said}`.trim();
      throw new CompileError(
        source,
        printableLines(shortened(log.replaceAll(stage, '.').replaceAll('\t', '  '), 2000)),
      );
    }
    for (const [name, content] of run.files) writeProgramFile(stage, name, content);
  }
}
