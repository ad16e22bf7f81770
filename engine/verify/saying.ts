import { textOf, type Data } from '../base/data.js';
import { cString } from '../formats/adapters/text.js';
import { judgeCase } from '../judge/grading/verdicts.js';
import { cppSource } from '../judge/source/source.js';
import type { Case, Grading } from '../problem/test-set.js';
import type { Verdict } from '../problem/verdict.js';
import type { Setting } from '../programs/context.js';

/** The verdict on a solution that prints just this text, whether a checker or an interactor gives it. */
export async function verdictOnSaying(
  { judge }: Pick<Setting, 'judge'>,
  grading: Grading,
  testCase: Case,
  text: Data,
): Promise<Verdict> {
  if (!grading.interactor) return (await grading.check(testCase, text)).verdict;
  const source = cppSource(
    'saying.cpp',
    `#include <cstdio>\nint main() { std::fputs(${cString(textOf(text))}, stdout); }\n`,
  );
  return (await judgeCase(await (await judge()).open(source), testCase, grading)).verdict;
}
