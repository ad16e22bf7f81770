import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Socket } from 'node:net';
import { constants } from 'node:os';
import { bufferOf, headOf, isDataFile, sizeOf, textOf, type Data } from '../../base/data.js';
import { fileError, UserError } from '../../base/errors.js';
import { SCRATCH_BYTES, SIDES, type Execution, type RunRequest } from './execution.js';
import { ruleOutHardLimits, type HardLimits } from './machine.js';
import { SYSCALL_RULES } from './syscalls.js';
import { MessageDecoder, sendMessage } from './wire.js';

const HEAD_BYTES = 16 * 1024;
const SCRATCH_FILES = { plain: 1000, kept: 100_000 };
/** A file in memory takes whole pages, which are this large at most. */
const PAGE_BYTES = 64 * 1024;

export interface LaunchPlan {
  command: string[];
  env: Record<string, string>;
  cwd: string;
  link?: Link;
}

/** A launcher for dialogues gets a new socket, or the other end of one that an earlier launcher got. */
export type Link = 'pipe' | Socket;

/** The room that a run needs in its working folder. */
export function scratchBytesFor({ limits, keepFiles, files = {} }: Omit<RunRequest, 'command'>): number {
  const written = limits.scratchBytes ?? SCRATCH_BYTES + (keepFiles ? limits.outputBytes : 0);
  return Object.values(files).reduce((sum, data) => sum + sizeOf(data) + PAGE_BYTES, written);
}

function framesOf(request: RunRequest): Data[] {
  const { command, input, limits, keepFiles, rule, files = {}, folders = [] } = request;
  const names = Object.keys(files);
  const numbers = [
    [limits.cpuMs, limits.wallMs, limits.memoryKb, limits.stackKb ?? limits.memoryKb],
    [limits.outputBytes, scratchBytesFor(request)],
    [SCRATCH_FILES[keepFiles ? 'kept' : 'plain'] + names.length, request.stderrBytes ?? HEAD_BYTES],
    [keepFiles ? 1 : 0, SYSCALL_RULES.indexOf(rule?.kind ?? 'none'), rule?.threads ?? 0],
    [folders.length, names.length, SIDES.indexOf(request.side ?? 'alone'), request.endsAtClose ? 1 : 0],
  ].flat();
  return [numbers.map(Math.ceil).join(' '), input, ...folders, ...names, ...Object.values(files), ...command];
}

/** A running launcher process. It ends its program and itself when its stdin closes, however roads ends. */
export class Launcher {
  /** False once a program has left something behind that the next one could find. */
  reusable = true;
  readonly ended: Promise<void>;
  private readonly process: ChildProcessWithoutNullStreams;
  private hardLimits!: HardLimits;
  private waiting?: { receive: (chunk: Buffer) => void; fail: (error: Error) => void };
  private failure?: UserError;

  private constructor({ command, env, cwd, link }: LaunchPlan) {
    // Detached, so that Ctrl-C reaches roads alone, which may want to finish a run.
    this.process = spawn(command[0], command.slice(1), {
      env,
      cwd,
      detached: true,
      stdio: ['pipe', 'pipe', 'pipe', ...(link ? [link] : [])],
    }) as ChildProcessWithoutNullStreams;
    let complaint = '';
    this.process.stdout.on('data', (chunk: Buffer) => this.waiting?.receive(chunk));
    this.process.stderr.on('data', (chunk: Buffer) => (complaint ||= chunk.toString().split('\n')[0]));
    this.process.stdin.on('error', () => (this.reusable = false));
    this.process.on('error', (error) => (complaint ||= error.message));
    this.ended = new Promise((resolve) => {
      this.process.on('close', () => {
        this.reusable = false;
        this.failure = new UserError(complaint || 'the launcher ended before its program did');
        this.waiting?.fail(this.failure);
        resolve();
      });
    });
  }

  static async start(plan: LaunchPlan): Promise<Launcher> {
    const launcher = new Launcher(plan);
    const [greeting] = await launcher.nextMessage();
    const [stackBytes, addressBytes, fileBytes, cpuSeconds] = textOf(greeting)
      .split(' ')
      .map((word) => (word === '-1' ? Infinity : Number(word)));
    launcher.hardLimits = { stackBytes, addressBytes, fileBytes, cpuSeconds };
    return launcher;
  }

  /** The other end of a new link. Whoever takes it destroys it once it is handed on. */
  get link(): Socket {
    return this.process.stdio[3] as Socket;
  }

  async run(request: RunRequest): Promise<Execution> {
    this.keepProcessAlive(true);
    const [frames] = await Promise.all([
      this.nextMessage(request.spool),
      sendMessage(this.process.stdin, framesOf(request)),
    ]);
    this.keepProcessAlive(false);
    const [stderr, breach, output, ...kept] = frames.slice(0, -1);
    const summary = textOf(frames[frames.length - 1]).split(' ');
    const [exitCode, signal, timeMs, wallMs, memoryKb, , reusable, ruleApplied, outlived] =
      summary.map(Number);
    this.reusable &&= reusable === 1;
    const files = new Map<string, Data>();
    for (let at = 0; at < kept.length; at += 2) files.set(textOf(kept[at]), kept[at + 1]);
    // Where the launcher cannot be asked about a call, the kernel kills the program for it.
    const killedByRule = ruleApplied === 1 && signal === constants.signals.SIGSYS;
    const execution: Execution = {
      exitCode,
      signal,
      timeMs,
      wallMs,
      memoryKb,
      output,
      files,
      stop: killedByRule ? 'syscall' : (summary[5] as Execution['stop']),
      breach: textOf(breach),
      ruleApplied: ruleApplied === 1,
      outlivedPartner: outlived === 1,
      stdout: isDataFile(output) ? headOf(output, HEAD_BYTES) : bufferOf(output),
      stderr: bufferOf(stderr),
    };
    ruleOutHardLimits(execution, request.limits, this.hardLimits);
    return execution;
  }

  close(): Promise<void> {
    this.keepProcessAlive(true);
    this.process.stdin.end();
    return this.ended;
  }

  /** An idle launcher does not hold roads open. */
  private keepProcessAlive(alive: boolean): void {
    const { stdin, stdout, stderr } = this.process;
    for (const handle of [this.process, ...([stdin, stdout, stderr] as Socket[])])
      handle[alive ? 'ref' : 'unref']();
  }

  private nextMessage(spool?: string): Promise<Data[]> {
    // The frames before stdout stay in memory.
    const decoder = new MessageDecoder(spool, 2);
    return new Promise((resolve, reject) => {
      const fail = (error: Error): void => {
        this.waiting = undefined;
        decoder.abandon();
        reject(error);
      };
      const receive = (chunk: Buffer): void => {
        try {
          const frames = decoder.add(chunk);
          if (!frames) return;
          this.waiting = undefined;
          resolve(frames);
        } catch (error) {
          fail(fileError(spool ?? 'the output', error));
        }
      };
      if (this.failure) reject(this.failure);
      else this.waiting = { receive, fail };
    });
  }
}
