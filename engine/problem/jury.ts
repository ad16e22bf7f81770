// The one seam between the engine and a problem. A command asks what a jury offers, never which one it is.
import type { Data } from '../base/data-type.js';
import { isUserError, MissingToolError, unless, UserError } from '../base/errors.js';
import type { Curves } from './curves.js';
import type { GeneratorLine } from './generator-line.js';
import type { CppStandard, LanguageId } from './languages.js';
import type { Convention, FileIo } from './schema.js';
import type { Structure } from './structure.js';
import type { Case } from './test-set.js';
import type { Ruling } from './verdict.js';
import { type Reversal } from './reversal.js';
import type { Interactor, Meeting } from './interaction.js';

/** A program or an answer of the jury is at fault, not the contestant. */
export class JuryError extends UserError {
  /** @param reason The message without the words that put the blame on the jury, for use inside another one. */
  constructor(
    message: string,
    readonly reason = message,
  ) {
    super(message);
  }
}

export function juryFault(reason: string, Kind = JuryError): JuryError {
  return new Kind(`jury fault: ${reason}`, reason);
}

export function reasonOf(error: UserError): string {
  return error instanceof JuryError ? error.reason : error.message;
}

/** A program of the jury crashed or broke its convention, as against ruling that the jury's data is wrong. */
export class ProgramFault extends JuryError {}

export class UncompiledError extends ProgramFault {}

/** Whether a program cannot be run on this machine at all. */
export function isUnusable(error: unknown): error is UserError {
  return error instanceof UncompiledError || error instanceof MissingToolError;
}

/** Line and column count from 1, and are 0 where the validator names none. */
export interface InputFault {
  line: number;
  column: number;
  message: string;
}

export function describeFault(file: string, { line, column, message }: InputFault): string {
  return `${[file, line, column].filter(Boolean).join(':')}: ${message}`;
}

export interface ValidateOptions {
  /** Also enforce the constraints of this subtask. */
  subtask?: number;
  /** Forgive encoding and layout, never a value. */
  repair?: boolean;
  /** False where the caller has no use for the subtasks, which may cost a run each. */
  tags?: boolean;
  /** For a stored test that is in no subtask: it may also pass the validator's call without arguments. */
  extra?: boolean;
}

/** One way to be valid: the arguments for each validator in turn, or null for one that is not run. */
export type Way = (string[] | null)[];

/** How a judge must call the validators. */
export interface ValidatorCalls {
  /** In the order of the subtasks. */
  bySubtask: Way[];
  /** Where no subtask is named, an input is valid if it is so in one of these. */
  alone: Way[];
}

export type Admission =
  /** `input` is the text as repaired. `subtasks` is missing where the validator cannot tell them apart. */
  { valid: true; input: Data; subtasks?: number[] } | { valid: false; error: InputFault };

/** UOJ's builtin checkers, and nyesno. */
export const STANDARD_CHECKERS = [
  'wcmp',
  'lcmp',
  'fcmp',
  'bcmp',
  'icmp',
  'ncmp',
  'uncmp',
  'hcmp',
  'yesno',
  'nyesno',
  'acmp',
  'rcmp',
  'dcmp',
  'rcmp4',
  'rcmp6',
  'rcmp9',
  'rncmp',
  'caseicmp',
  'casencmp',
  'casewcmp',
] as const;
export type StandardChecker = (typeof STANDARD_CHECKERS)[number];

/** A source of the jury. engine/programs/source.ts reads it. */
export interface JuryProgram {
  /** Relative to the problem folder. */
  file: string;
  language?: LanguageId;
  std?: CppStandard;
  args?: string[];
  /** testlib by default. */
  convention?: Convention;
  /** Set for a checker that may give partial scores: the points that it gives for a whole test. */
  fullPoints?: number;
  /** Set where those points are not in proportion to the share in every subtask. */
  curves?: Curves;
  /** The files that a solution uses in place of the standard streams. */
  io?: FileIo;
  /** The validators that an input must pass besides this one. */
  others?: JuryProgram[];
  /** Brings the stored text, in which each character is a byte, up to date with problem.json. */
  rewrite?: (text: string) => string;
  /** Set for a checker that was chosen by this name. */
  standardChecker?: StandardChecker;
  /** Set for a checker with a source of its own that is known to give the verdicts of this one. */
  sameVerdictsAs?: StandardChecker;
  /** Known to be one self-contained file that compiles from C++03 on, so packaging it needs no compiler. */
  portable?: boolean;
  /** Set where building the tests shows nothing about it, so verify runs it. Unless it is portable, so does package. */
  untried?: boolean;
}

/** The programs that ship. */
export interface JuryPrograms {
  validator?: JuryProgram;
  /** Only an interactive problem may have none. */
  checker?: JuryProgram;
  interactor?: JuryProgram;
  solution?: JuryProgram;
}

/** In an interactive problem, the checker's role is the interactor's too. */
export type JuryRole = 'validator' | 'checker' | 'solution';

export type BatchPrograms = Record<JuryRole, JuryProgram>;

/** The program that has the last word on a solution. */
export function rulerOf({ checker, interactor }: JuryPrograms): JuryProgram {
  return (checker ?? interactor) as JuryProgram;
}

export function validatorsOf({ validator }: JuryPrograms): JuryProgram[] {
  return validator ? [validator, ...(validator.others ?? [])] : [];
}

export interface Jury {
  /** Completes "every answer is …". */
  readonly assurance: string;
  /** Set where the jury's answer is the only right one, so that an answer file can at most agree with it. */
  readonly hasOneAnswer?: boolean;
  /** Set where an answer file is only a note for the checker, which would reject it as an output. */
  readonly answersAreNotes?: boolean;
  readonly programs: JuryPrograms;
  /** `attempt` is for a line that a search made up: it gets less time, and may well fail. */
  generate(line: GeneratorLine, attempt?: boolean): Promise<Data>;
  validate(input: Data, options?: ValidateOptions): Promise<Admission>;
  /** For a judge that is to admit these inputs, and rule on hacks as `validate` does. */
  validatorCalls(inputs: readonly Data[]): Promise<ValidatorCalls>;
  /** The answer to a valid input. Throws a JuryError where the jury has none. */
  answer(input: Data): Promise<Data>;
  check(testCase: Case, output: Data): Promise<Ruling>;
  /** Changes whenever that program, or the generator of that line, could give another result. */
  fingerprint(part: JuryRole | GeneratorLine): Promise<string>;
  readonly interactor?: Interactor;
  /** With an interactor: the main solution's meeting with it. Throws a JuryError where that solution fails to run. */
  meetMain?(testCase: Case, isRecorded?: boolean): Promise<Meeting>;
  readonly structure?: Structure;
  /** In place of a structure: the validator as a writer of inputs, or why it cannot be one. */
  reversed?(): Promise<Reversal | string>;
}

/** Changes with any program of the jury, and with its compiler. One that cannot be run here has none. */
export function fingerprintsOf(jury: Jury): Promise<unknown> {
  const roles: JuryRole[] = ['validator', 'checker', 'solution'];
  return Promise.all(roles.map((role) => jury.fingerprint(role).catch(unless(isUserError))));
}
