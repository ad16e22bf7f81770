import { extname } from 'node:path';
import { bytesOf } from '../../judge/source/source.js';
import { IMPLEMENTERS } from '../../judge/languages/grader.js';
import { isHeaderFile } from '../../problem/languages.js';
import { graderOf } from '../../programs/grader.js';
import { FormatLimitError, warnOfLeftOut, type Content, type Files } from './content.js';

/** The grader in C++ with its headers, for a judge other than QOJ. */
export function cppGraderFiles({ problem, warn }: Content, judge: string, prefix: string): Files {
  const files = graderOf(problem)?.files;
  if (!files) return new Map();
  if (problem.programs?.grader?.token !== undefined)
    throw new FormatLimitError(
      `${judge} cannot hold a grader with a token; remove the token from the grader and from problem.json`,
    );
  if (!files.some(({ name }) => name === IMPLEMENTERS.cpp))
    throw new FormatLimitError(`${judge} is given a grader only in C++; add ${IMPLEMENTERS.cpp}`);
  const kept = files.filter(({ name }) => name === IMPLEMENTERS.cpp || isHeaderFile(name) || !extname(name));
  warnOfLeftOut(
    warn,
    files.filter((file) => !kept.includes(file)).map(({ name }) => name),
    'it holds the grader for C++ alone',
  );
  return new Map(kept.map((file) => [prefix + file.name, bytesOf(file)]));
}
