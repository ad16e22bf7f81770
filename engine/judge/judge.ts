import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeAtomic } from '../base/atomic.js';
import { cachePath, hold } from '../base/cache.js';
import { fileHolds } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { readSmallFile, sha256 } from '../base/files.js';
import { Builder, type Build } from './compile/builder.js';
import { CompileError } from './compile/compile-error.js';
import { isSubmission } from './languages/recipe.js';
import { Cores, defaultJobs } from './sandbox/cores.js';
import type { RunLimits } from './sandbox/execution.js';
import type { BuildOptions } from './languages/languages.js';
import { Program } from './sandbox/program.js';
import { withStagingFolder, writeProgramFile } from './compile/program-cache.js';
import { Sandbox, type SandboxOptions } from './sandbox/sandbox.js';
import type { SyscallMode } from './settings.js';
import { TESTLIB, type Source } from './source/source.js';

export { CompileError };

const SOURCE_KB = { uoj: 50, qoj: 200 };

export interface ProgramOptions extends BuildOptions {
  /** Files laid beside the program, which a run can name in its `fileArgs`. */
  data?: Record<string, string | Uint8Array>;
}

export interface JudgeOptions extends SandboxOptions {
  jobs?: number;
  /** In place of `jobs`, for judges that work at once. */
  cores?: Cores;
  compileLimits?: Partial<RunLimits>;
  /** For programs that do not choose. `uoj` by default. */
  syscalls?: SyscallMode;
  /** A testlib.h for the jury's programs that rely on their judge's. It goes into no package. */
  testlib?: string;
}

/** Why the judge would refuse a submission as it is saved. */
function doubtsAbout(source: Source): string[] {
  const { bytes = 0, encoding } = source.saved ?? {};
  const size = `${Math.ceil(bytes / 1024)} KB`;
  return [
    /^UTF-(16|32)/.test(encoding ?? '') && `UOJ gives CE for a source in ${encoding}; save it as UTF-8`,
    bytes > SOURCE_KB.uoj * 1024 &&
      `the source takes ${size}; UOJ refuses one over ${SOURCE_KB.uoj} KB by default, and QOJ over ${SOURCE_KB.qoj} KB`,
    ...(source.language.doubts?.(source) ?? []),
  ].filter((doubt) => doubt !== false);
}

/** Pascal's compiler is shown no unit and a Python solution sees no module, so the setter's own are joined first. */
async function asBuilt(source: Source, { role, include, grader }: BuildOptions): Promise<Source> {
  const { id, companions } = source.language;
  if (!source.owner || grader || !(id === 'pascal' || (companions === 'modules' && role !== 'jury')))
    return source;
  const { oneFile } = await import('./source/one-file.js');
  try {
    return oneFile(source, include);
  } catch (error) {
    throw error instanceof UserError ? new CompileError(source, error.message) : error;
  }
}

/** Compiles foreign programs and lends them out to be run, confined and on a shared set of cores. */
export class Judge {
  readonly cores: Cores;
  private readonly sandbox: Sandbox;
  private readonly builder: Builder;
  private readonly opened = new Map<string, Promise<Program>>();
  private readonly warned = new Set<string>();

  constructor(private readonly options: JudgeOptions) {
    this.cores = options.cores ?? new Cores(options.jobs ?? defaultJobs());
    this.sandbox = new Sandbox(options);
    this.builder = new Builder(this.sandbox, this.cores, options.compileLimits);
  }

  /** Compiles into the cache, unless it is there. Throws a CompileError where the source does not compile. */
  async build(source: Source, options: BuildOptions = {}): Promise<Build> {
    const tell = (message: string): void => this.warn(`${source.name}: ${message}`);
    const isSolution = isSubmission(options);
    const sanitize = options.sanitize && source.language.companions === 'headers';
    if (options.sanitize && !sanitize)
      tell(`--sanitize is for C and C++, and does nothing for ${source.language.name}`);
    if (isSolution) doubtsAbout(source).forEach(tell);
    const include = [...(options.include ?? []), ...(isSolution ? [] : this.suppliedHeaders())];
    const build = await this.builder.build(await asBuilt(source, options), { ...options, sanitize, include });
    // The setter's own are joined into one file when they are packaged.
    if (isSolution && !source.owner && build.dependencies.length > 0) {
      const [first, ...others] = build.dependencies;
      const more = others.length > 0 ? ` and ${others.length} more` : '';
      tell(
        `includes ${basename(first)}${more}, but QOJ takes one file; paste the headers in before submitting`,
      );
    }
    return build;
  }

  /** Changes with all that decides how the program runs, which is more than what it is built from. */
  async fingerprint(source: Source, options: BuildOptions = {}): Promise<string> {
    const { folder } = await this.build(source, options);
    return sha256(JSON.stringify([folder, options, this.options.syscalls]));
  }

  async withProgram<T>(
    source: Source,
    options: ProgramOptions,
    use: (program: Program) => Promise<T>,
  ): Promise<T> {
    const build = await this.build(source, options);
    const lend = async (folder: string): Promise<T> => {
      const program = this.programOf(source, options, { ...build, folder });
      try {
        return await use(program);
      } finally {
        await program.close();
      }
    };
    const { data } = options;
    if (!data) return lend(build.folder);
    return withStagingFolder(build.folder, (copy) => {
      cpSync(build.folder, copy, { recursive: true });
      for (const [name, content] of Object.entries(data)) writeProgramFile(copy, name, content);
      return lend(copy);
    });
  }

  /** A program that stays ready until `close`. Asking again for the same source and options gives the same one. */
  open(source: Source, options: BuildOptions = {}): Promise<Program> {
    const { name, path, owner, language, text } = source;
    const key = JSON.stringify([name, path, owner, language.id, sha256(text), options]);
    const program =
      this.opened.get(key) ??
      this.build(source, options).then((build) => this.programOf(source, options, build));
    this.opened.set(key, program);
    return program;
  }

  /** Ends the sandboxes of the opened programs. They do not hold the process open, so a command need not call it. */
  async close(): Promise<void> {
    const programs = [...this.opened.values()];
    this.opened.clear();
    await Promise.allSettled(programs.map(async (program) => (await program).close()));
  }

  /** In a folder of its own, so that nothing beside the user's file comes along. */
  private suppliedHeaders(): string[] {
    const path = this.options.testlib ?? process.env.ROADS_TESTLIB;
    if (!path) return [];
    const header = readSmallFile(path);
    const folder = cachePath('headers', sha256(header));
    if (!hold(folder) || !fileHolds(join(folder, TESTLIB), header))
      writeAtomic(join(folder, TESTLIB), header);
    return [folder];
  }

  private readonly warn = (message: string): void => {
    if (!this.warned.has(message)) this.options.warn(message);
    this.warned.add(message);
  };

  private programOf(source: Source, options: BuildOptions, build: Build): Program {
    const { folder, toolchain, recipe, tree, command } = build;
    const isBound =
      options.role !== 'jury' && !options.io && (options.syscalls ?? this.options.syscalls) !== 'allow';
    return new Program({
      source,
      command,
      cores: this.cores,
      warn: this.warn,
      withOwnNames: tree.withOwnNames,
      openCell: (scratchBytes, link) => this.sandbox.open(folder, toolchain, scratchBytes, link),
      io: options.io,
      rule: isBound ? recipe.rule : undefined,
      sanitized: options.sanitize && source.language.companions === 'headers',
    });
  }
}
