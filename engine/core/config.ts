import { createRequire } from 'node:module';
import type * as Jsonc from 'jsonc-parser';
import * as v from 'valibot';
import { mistakesIn } from './consistency.js';
import { decodeText } from './encoding.js';
import { UserError } from './errors.js';
import { programsSchema, type Dialect, type Mistake, type ProblemConfig } from './schema.js';
import { shortened } from './text.js';

/** JSON.parse does not always say where it failed. The parser that does is loaded only on this path. */
function syntaxError(file: string, text: string): UserError {
  const jsonc = createRequire(import.meta.url)('jsonc-parser') as typeof Jsonc;
  const errors: Jsonc.ParseError[] = [];
  jsonc.parse(text, errors, { disallowComments: true });
  const lines = text.slice(0, errors[0]?.offset).split('\n');
  const cause = errors[0] ? jsonc.printParseErrorCode(errors[0].error) : 'InvalidSymbol';
  const words = cause.replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();
  const place = `${file}:${lines.length}:${lines[lines.length - 1].length + 1}`;
  return new UserError(
    `${place}: not valid JSON (${words}); look for a comment, or a missing or extra comma`,
  );
}

function describeIssue(issue: v.BaseIssue<unknown>): Mistake {
  const keys = (issue.path ?? []).map(({ key }) =>
    typeof key === 'number' ? `[${key}]` : `.${String(key)}`,
  );
  const path = keys.join('').slice(1) || 'the top level';
  const found = shortened(issue.received, 60);
  if (issue.type !== 'strict_object') return [path, `expected ${issue.message}, found ${found}`];
  if (issue.expected === 'never') return [path, 'expected no such key; check its spelling'];
  return [
    path,
    issue.input === undefined ? 'expected this key, but it is missing' : `expected an object, found ${found}`,
  ];
}

/** Parses and checks the content of a problem.json; `file` names it in errors. One without "programs" is read in `dialect`. */
export function parseConfig(
  file: string,
  data: string | Uint8Array,
  dialect?: Dialect,
  warn?: (message: string) => void,
): ProblemConfig {
  const text = decodeText(data);
  const refuse = ([path, message]: Mistake): UserError => new UserError(`${file}: ${path}: ${message}`);
  const undecoded = text.indexOf('\ufffd');
  if (undecoded >= 0) {
    throw refuse([
      `line ${text.slice(0, undecoded).split('\n').length}`,
      'expected UTF-8; save the file as UTF-8',
    ]);
  }
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch {
    throw syntaxError(file, text);
  }
  const builtIn = json instanceof Object && 'programs' in json ? undefined : dialect;
  const parsed = v.safeParse(builtIn?.schema ?? programsSchema, json);
  if (!parsed.success) {
    // A misspelt key is also a missing one; the misspelling is the cause.
    const first = parsed.issues[0];
    const misspelt = parsed.issues.find(({ expected }) => expected === 'never');
    throw refuse(describeIssue(first.input === undefined && misspelt ? misspelt : first));
  }
  for (const mistake of mistakesIn(parsed.output)) throw refuse(mistake);
  for (const mistake of builtIn?.mistakes(parsed.output) ?? []) throw refuse(mistake);
  for (const oddity of builtIn?.warnings(parsed.output) ?? []) warn?.(refuse(oddity).message);
  return parsed.output;
}
