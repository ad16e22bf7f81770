import * as v from 'valibot';
import { groupedBy } from '../../base/lists.js';
import { mistakesIn } from './consistency.js';
import { UserError } from '../../base/errors.js';
import { MOST_TESTS } from '../generator-line.js';
import { describePath, parseJson } from './jsonc.js';
import { FORMAT_VERSION, programsSchema, type Dialect, type Mistake, type ProblemConfig } from '../schema.js';
import { shortened } from '../../base/text.js';

type Issue = v.BaseIssue<unknown>;

const MISSING = 'expected this key, but it is missing';
const UNKNOWN = 'expected no such key; check its spelling';

const keysOf = (issue: Issue): unknown[] => (issue.path ?? []).map(({ key }) => key);

/** A misspelt key is also a missing one; the misspelling is the cause. */
function causeAmong(issues: readonly Issue[]): Issue {
  const [first] = issues;
  const parentOf = (issue: Issue): string => describePath(keysOf(issue).slice(0, -1));
  const isMisspelling = (issue: Issue): boolean =>
    issue.expected === 'never' && parentOf(issue) === parentOf(first);
  return (first.input === undefined && issues.find(isMisspelling)) || first;
}

function describeIssue(issue: Issue, outer: unknown[] = []): Mistake {
  const keys = [...outer, ...keysOf(issue)];
  // Where a value has the shape of one choice, the fault lies within that choice.
  const isList = Array.isArray(issue.input);
  const within = issue.issues?.filter(({ path }) => path && isList === (path[0].type === 'array'));
  if (within?.length) return describeIssue(causeAmong(within), keys);
  const path = describePath(keys);
  const shape = isList ? 'a list' : issue.input instanceof Object ? 'an object' : issue.received;
  const found =
    issue.type === 'min_length' || issue.type === 'min_entries' ? '' : `, found ${shortened(shape, 60)}`;
  if (issue.type !== 'strict_object') return [path, `expected ${issue.message}${found}`];
  if (issue.expected === 'never') return [path, UNKNOWN];
  return [path, issue.input === undefined ? MISSING : `expected an object${found}`];
}

/** The mistake to report. Missing keys are told together, and one that a whole list lacks is told once. */
function mistakeAmong(issues: readonly Issue[]): Mistake {
  const cause = describeIssue(causeAmong(issues));
  if (cause[1] !== MISSING) return cause;
  const missing = issues.map((issue) => describeIssue(issue)).filter(([, message]) => message === MISSING);
  if (missing.length === 1) return cause;
  const alike = groupedBy(missing, ([path]) => path.replace(/\[\d+\]/g, '[]'));
  const paths = [...alike.values()].map(([[path], ...others]) =>
    others.length > 0 ? `${path} (and ${others.length} like it)` : path,
  );
  return [paths.join(', '), 'expected these keys, but they are missing'];
}

/** What is better said before the schema speaks. */
function* outlineMistakes(json: Record<string, unknown>): Generator<Mistake> {
  for (const [key, value] of Object.entries(json)) {
    if (Array.isArray(value) && value.length > MOST_TESTS) {
      yield [describePath([key]), `expected at most ${MOST_TESTS} entries, found ${value.length}`];
    }
  }
}

/** Which keys are right depends on "programs", and the user may have meant the other kind of problem. */
function hintFor([path, message]: Mistake, json: Record<string, unknown>, dialect?: Dialect): string {
  if (!dialect || !/^(limits|subtasks|title)\b/.test(path)) return '';
  const { programs, ...rest } = json;
  if (programs !== undefined) {
    const isBuiltIn = message === UNKNOWN && v.is(dialect.schema, rest);
    if (isBuiltIn) return ', or remove "programs": this key belongs to the built-in problem';
    return path.startsWith('limits.') && message === UNKNOWN ? ', or move it to "constants"' : '';
  }
  const isOwn = v.is(programsSchema, {
    ...json,
    formatVersion: FORMAT_VERSION,
    programs: { checker: 'wcmp' },
  });
  return isOwn
    ? `; a problem other than the built-in one needs "programs" and "formatVersion": ${FORMAT_VERSION}`
    : '';
}

/** Parses and checks the content of a problem.json; `file` names it in errors. One without "programs" is read in `dialect`. */
export function parseConfig(
  file: string,
  data: string | Uint8Array,
  dialect?: Dialect,
  warn?: (message: string) => void,
): ProblemConfig {
  const refuse = ([path, message]: Mistake, hint = ''): UserError =>
    new UserError(`${file}: ${path}: ${message}${hint}`);
  const { value, repeats } = parseJson(file, data);
  if (!(value instanceof Object) || Array.isArray(value))
    throw refuse([describePath([]), 'expected an object']);
  const json = value as Record<string, unknown>;
  for (const mistake of outlineMistakes(json)) throw refuse(mistake);
  for (const place of repeats) {
    // Format 1 let the later value count, and what opened once opens for ever.
    if (json.formatVersion !== 1) throw new UserError(`${place}: this key is given twice; remove one`);
    warn?.(`${place}: this key is given twice, and the later value counts; remove one`);
  }
  const builtIn = 'programs' in json ? undefined : dialect;
  const schema = builtIn?.schema ?? programsSchema;
  const parsed = v.safeParse(schema, json, { abortEarly: true });
  if (!parsed.success) {
    // All the issues of a large file take seconds to collect, and only a missing key needs the others.
    const isMissing = describeIssue(parsed.issues[0])[1] === MISSING;
    const mistake = mistakeAmong((isMissing && v.safeParse(schema, json).issues) || parsed.issues);
    throw refuse(mistake, hintFor(mistake, json, dialect));
  }
  for (const mistake of mistakesIn(parsed.output)) throw refuse(mistake);
  for (const mistake of builtIn?.mistakes(parsed.output) ?? []) throw refuse(mistake);
  for (const oddity of builtIn?.warnings(parsed.output) ?? []) warn?.(refuse(oddity).message);
  return parsed.output;
}
