import { basename, extname } from 'node:path';
import { sha256, writeAtomic } from '../core/files.js';
import { outputPath, type Problem } from '../core/problem.js';
import { subtasksOf } from '../../model/subtasks.js';
import type { Verdict } from '../core/verdict.js';
import { storeHack, type StoredHack } from '../pipeline/hacks.js';
import type { Shrunk } from './shrink.js';
import type { Failure } from './target.js';

export interface SaveOptions {
  /** The solution's path, which names the file where `out` does not. */
  source: string;
  out?: string;
  add?: boolean;
}

export interface Finding {
  verdict: Verdict;
  message: string;
  flaky: boolean;
  file: string;
  input: string;
  expected: string;
  /** What the solution printed. */
  output: string;
  roads: number;
  roadsBefore: number;
  subtasks: number[];
  origin: string;
  stored?: StoredHack;
}

/** Saves a shrunk failure ready to submit. A flaky one is never stored as a hack. */
export function saveFinding(
  problem: Problem,
  first: Failure,
  { failure, flaky }: Shrunk,
  { source, out, add }: SaveOptions,
): Finding {
  const { instance, input, answer, outcome, origin } = failure;
  const name = `${basename(source, extname(source))}-${sha256(input).slice(0, 8)}.in`;
  const file = out ?? outputPath(problem, `out/hacks/${name}`);
  writeAtomic(file, input);
  return {
    verdict: outcome.verdict,
    message: outcome.message,
    flaky,
    file,
    input,
    expected: answer.trim(),
    output: outcome.found,
    roads: instance.roads.length,
    roadsBefore: first.instance.roads.length,
    origin,
    subtasks: subtasksOf(instance, problem),
    stored: add && !flaky ? storeHack(problem, instance) : undefined,
  };
}
