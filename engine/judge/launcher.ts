import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { UserError } from '../core/errors.js';
import { MEGABYTE } from '../core/files.js';
import { encodeMessage, MessageDecoder } from './wire.js';

export const SCRATCH_BYTES = 128 * MEGABYTE;

export interface RunLimits {
  cpuMs: number;
  wallMs: number;
  memoryKb: number;
  outputBytes: number;
}

export interface RunRequest {
  command: string[];
  input: string | Uint8Array;
  limits: RunLimits;
  /** Return the files left in the scratch folder. */
  keepFiles?: boolean;
}

export interface Execution {
  exitCode: number;
  /** 0 where the program exited by itself. */
  signal: number;
  timeMs: number;
  /** To the watchdog's last look, without the time spent waiting for a free core. */
  wallMs: number;
  memoryKb: number;
  /** The limit for which the launcher ended the program. */
  stop: 'none' | 'time' | 'wall' | 'memory' | 'output' | 'scratch' | 'processes';
  stdout: Buffer;
  /** The first 4 KB. */
  stderr: Buffer;
  files: Map<string, Buffer>;
}

export interface LaunchPlan {
  command: string[];
  env: Record<string, string>;
  cwd: string;
}

/** A running launcher process. It ends its program and itself when its stdin closes, however roads ends. */
export class Launcher {
  /** False once a program has left something behind that the next one could find. */
  reusable = true;
  readonly ended: Promise<void>;
  private readonly process: ChildProcessWithoutNullStreams;
  private waiting?: { resolve: (frames: Buffer[]) => void; reject: (error: Error) => void };
  private failure?: UserError;

  private constructor({ command, env, cwd }: LaunchPlan) {
    // Detached, so that Ctrl-C reaches roads alone, which may want to finish a run.
    this.process = spawn(command[0], command.slice(1), { env, cwd, detached: true });
    const decoder = new MessageDecoder();
    let complaint = '';
    this.process.stdout.on('data', (chunk: Buffer) => {
      const frames = decoder.add(chunk);
      if (frames) this.waiting?.resolve(frames);
    });
    this.process.stderr.on('data', (chunk: Buffer) => (complaint ||= chunk.toString().split('\n')[0]));
    this.process.stdin.on('error', () => (this.reusable = false));
    this.process.on('error', (error) => (complaint ||= error.message));
    this.ended = new Promise((resolve) => {
      this.process.on('close', () => {
        this.reusable = false;
        this.failure = new UserError(complaint || 'the launcher ended before its program did');
        this.waiting?.reject(this.failure);
        resolve();
      });
    });
  }

  static async start(plan: LaunchPlan): Promise<Launcher> {
    const launcher = new Launcher(plan);
    await launcher.nextMessage();
    return launcher;
  }

  async run({ command, input, limits, keepFiles }: RunRequest): Promise<Execution> {
    const { cpuMs, wallMs, memoryKb, outputBytes } = limits;
    const numbers = [cpuMs, wallMs, memoryKb, outputBytes, SCRATCH_BYTES, keepFiles ? 1 : 0];
    this.process.stdin.write(encodeMessage([numbers.map(Math.ceil).join(' '), input, ...command]));
    const [header, stdout, stderr, ...kept] = await this.nextMessage();
    const [exitCode, signal, timeMs, elapsedMs, peakKb, stop, scratchUsed] = header.toString().split(' ');
    if (scratchUsed === '1') this.reusable = false;
    const files = new Map<string, Buffer>();
    for (let at = 0; at < kept.length; at += 2) files.set(kept[at].toString(), kept[at + 1]);
    return {
      exitCode: Number(exitCode),
      signal: Number(signal),
      timeMs: Number(timeMs),
      wallMs: Number(elapsedMs),
      memoryKb: Number(peakKb),
      stop: stop as Execution['stop'],
      stdout,
      stderr,
      files,
    };
  }

  close(): Promise<void> {
    this.process.stdin.end();
    return this.ended;
  }

  private nextMessage(): Promise<Buffer[]> {
    return new Promise((resolve, reject) => {
      if (this.failure) reject(this.failure);
      this.waiting = { resolve, reject };
    });
  }
}
