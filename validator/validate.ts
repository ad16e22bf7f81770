import { asBuffer, decodeNumbers, wideEncoding } from '../engine/base/encoding.js';
import type { Instance, Road } from '../model/instance.js';
import type { Rules, Subtask } from '../model/rules.js';
import { boundsOf, requiredK, subtasksOf, type Bounds } from '../model/subtasks.js';
import { findSubtask } from '../engine/problem/subtasks.js';
import { counted } from '../engine/base/text.js';
import { ScanError, Scanner, type InputFault, type Layout } from './scanner.js';

export type { InputFault };

export type Validation =
  { valid: true; instance: Instance; subtasks: number[] } | { valid: false; error: InputFault };

function readHeader(input: Scanner, rules: Rules, subtask?: Subtask): { n: number; m: number; k: number } {
  const { maxN, maxM } = boundsOf(rules.limits, subtask);
  const within = subtask ? ` in subtask ${subtask.id}` : '';
  const n = input.integer(`n${within}`, 1, maxN);
  input.space('m');
  const m = input.integer(
    n * n < maxM ? 'm (at most n², since no road repeats)' : `m${within}`,
    1,
    Math.min(maxM, n * n),
  );
  input.space('k');
  const k = input.integer('k (at most n)', 1, n);
  const required = subtask && requiredK(subtask, n);
  if (required !== undefined && k !== required) input.fail(`expected k = ${required}${within}, found ${k}`);
  input.endOfLine();
  return { n, m, k };
}

function refuseSwappedEnds(input: Scanner, n: number): void {
  const [u, v] = input.ahead.split(/\s+/).map(Number);
  if (u > n && u <= 2 * n && v >= 1 && v <= n) {
    input.failHere(`u from 1 to ${n} and then v from ${n + 1} to ${2 * n}`, `${u} ${v}: u and v are swapped`);
  }
}

function readLeftEnd(input: Scanner, n: number): number {
  try {
    return input.integer('u', 1, n);
  } catch (error) {
    refuseSwappedEnds(input, n);
    throw error;
  }
}

function readRoads(input: Scanner, { minW, maxW }: Bounds, n: number, m: number): Road[] {
  const roads: Road[] = [];
  const lineOfRoad = new Int32Array(m);
  // One bit for each pair.
  const seen = new Uint8Array(Math.ceil((n * n) / 8));
  while (roads.length < m) {
    if (input.atEnd) input.failHere(`m = ${counted(m, 'road')}`, `the end of the file after ${roads.length}`);
    const u = readLeftEnd(input, n);
    const { line, column } = input;
    input.space('v');
    const v = input.integer('v', n + 1, 2 * n);
    const pair = (u - 1) * n + (v - n - 1);
    if (seen[pair >> 3] & (1 << (pair & 7))) {
      const lines = `line ${line} repeats line ${lineOfRoad[indexOfRoad(roads, u, v)]}`;
      input.fail(`expected a new road, found the duplicate ${u} ${v}: ${lines}`, { line, column });
    }
    seen[pair >> 3] |= 1 << (pair & 7);
    lineOfRoad[roads.length] = line;
    input.space('w');
    roads.push({ u, v, w: input.integer('w', minW, maxW) });
    input.endOfLine();
  }
  if (!input.atEnd) input.failHere(`the end of the file after m = ${counted(m, 'road')}`);
  return roads;
}

function indexOfRoad(roads: Road[], u: number, v: number): number {
  return roads.findIndex((road) => road.u === u && road.v === v);
}

function scan(text: string, layout: Layout, rules: Rules, subtaskId?: number): Validation {
  const subtask = findSubtask(rules, subtaskId);
  try {
    const input = new Scanner(text, layout);
    const { n, m, k } = readHeader(input, rules, subtask);
    const instance = { n, k, roads: readRoads(input, boundsOf(rules.limits), n, m) };
    return { valid: true, instance, subtasks: subtasksOf(instance, rules) };
  } catch (error) {
    if (error instanceof ScanError) return { valid: false, error: error.fault };
    throw error;
  }
}

/** Accepts the canonical text alone, as val.cpp does. */
export function validate(data: string | Uint8Array, rules: Rules, subtask?: number): Validation {
  const encoding = typeof data === 'string' ? undefined : wideEncoding(data);
  if (encoding) {
    const message = `expected ASCII text, found ${encoding}; "roads validate --fix" repairs that`;
    return { valid: false, error: { line: 1, column: 1, message } };
  }
  return scan(typeof data === 'string' ? data : asBuffer(data).toString(), 'strict', rules, subtask);
}

/** Forgives encoding and layout, never a value. A fault keeps its place in the file as saved. */
export function validateRepaired(data: string | Uint8Array, rules: Rules, subtask?: number): Validation {
  const text = decodeNumbers(data);
  const byLines = scan(text, 'lines', rules, subtask);
  if (byLines.valid) return byLines;
  // The numbers may be right but broken into other lines. If not, the fault by lines is the clearer one.
  const byTokens = scan(text, 'tokens', rules, subtask);
  return byTokens.valid ? byTokens : byLines;
}
