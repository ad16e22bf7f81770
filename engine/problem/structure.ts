// What a jury that understands its inputs can offer besides its rulings.
import type { Data } from '../base/data-type.js';
import type { Ruling } from './verdict.js';
import type { Subtask } from './schema.js';
import type { SearchSpace } from './search-space.js';
import type { Case, Test } from './test-set.js';
import type { BoundHit, CoverageCell } from './verification.js';

export interface GeneratorInfo {
  name: string;
  summary: string;
  options: { name: string; about: string; choices?: readonly string[]; default: string }[];
}

export interface InputExample {
  name: string;
  data: Data;
  valid: boolean;
  subtask?: number;
}

export interface OutputExample extends Case {
  name: string;
  output: Data;
  /** FAIL is a fault of the jury. */
  verdict: Ruling['verdict'] | 'FAIL';
}

export interface Structure {
  /** The built-in generators. */
  generators(): GeneratorInfo[];
  /** An answer that is worth counting in each subtask. */
  notableAnswer: string;
  /** A valid input as JSON. */
  parse(input: Data): object;
  /** Its main sizes, in a few words. */
  summary(input: Data): string;
  /** The proof of its answer, as JSON and in words. */
  explain(input: Data): { proof: object; lines: string[] };
  /** SVG. */
  picture(input: Data): string;
  /** Markdown for a subtask's row in the statement. */
  constraints(subtask: number, language: string): string;
  /** Markdown for further {{fields}} of the statement. */
  statementFields(samples: readonly Case[], language: string): Record<string, string | number>;
  bounds(tests: readonly Test[]): BoundHit[];
  coverage(tests: readonly Test[]): CoverageCell[];
  /** Inputs and outputs whose verdict follows from the format alone. */
  examples(): { inputs: InputExample[]; outputs: OutputExample[] };
  searchSpace(subtask?: Subtask): SearchSpace;
}
