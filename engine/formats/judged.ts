// A package as its judge reads it: from the files alone, with nothing of the problem that it was made from.
import type { StandardChecker } from '../problem/jury.js';
import type { CppStandard, LanguageId } from '../problem/languages.js';
import type { JudgeConvention } from './adapters/text.js';
import type { Limits, Programs } from '../problem/schema.js';

/** Paths are those in the package. */
export interface JudgedProgram {
  file: string;
  language?: LanguageId;
  std?: CppStandard;
}

export interface Judged {
  limits: Limits;
  convention: JudgeConvention;
  /** Set where the jury's programs are run as a submission is, and the tests are trimmed first. */
  isUoj?: boolean;
  validators: JudgedProgram[];
  checker?: JudgedProgram | StandardChecker;
  interactor?: JudgedProgram;
  /** The points that a checker gives for a whole test. */
  fullPoints?: number;
  solution?: JudgedProgram;
  grader?: Programs['grader'];
  /** Each with the arguments that its validators get. */
  tests: { input: string; answer: string; args: string[] }[];
}
