// A grader of Polygon or the ICPC format as UOJ wants it: one implementer for each language, beside its headers.
import { posix } from 'node:path';
import { IMPLEMENTERS } from '../../judge/languages/grader.js';
import { codeOnly, includesOf } from '../../judge/source/lexer.js';
import { bytesOf } from '../../judge/source/source.js';
import { joinUnits } from '../../judge/source/units/join.js';
import { isCOrCpp, isHeaderFile } from '../../problem/languages.js';
import type { Programs } from '../../problem/schema.js';
import { languageByName } from './code.js';
import type { Draft } from './draft.js';
import { GRADER_FOLDER, type Sources } from './sources.js';

export const isGraderPart = (name: string): boolean => isHeaderFile(name) || isCOrCpp(languageByName(name));

/** A method or a function of the grader's own may have that name too. */
function forks(text: string): boolean {
  const code = codeOnly(text, ['raw', 'literal']);
  return /(?<![\w.>])v?fork\s*\(\s*\)/.test(code) && !/\bfork\s*\(\s*\)\s*(const\s*)?\{/.test(code);
}

/** @param byLanguage The package's files that a solution in each language is built with. */
export async function carryGrader(
  draft: Draft,
  sources: Sources,
  byLanguage: Record<'cpp' | 'c', string[]>,
): Promise<Programs['grader']> {
  const carry = async (name: string, inner: string): Promise<void> => {
    if (draft.has(`${GRADER_FOLDER}/${inner}`) || !draft.from.has(name) || inner.startsWith('.')) return;
    const text = await sources.code(name);
    draft.write(`${GRADER_FOLDER}/${inner}`, bytesOf({ text }));
    await carryIncluded(name, inner, text);
  };
  const carryIncluded = async (name: string, inner: string, text: string): Promise<void> => {
    for (const { name: header } of includesOf(text).filter(({ quoted }) => quoted))
      await carry(posix.join(posix.dirname(name), header), posix.join(posix.dirname(inner), header));
  };
  for (const language of ['cpp', 'c'] as const) {
    const names = byLanguage[language];
    if (names.length === 0) continue;
    for (const name of names.filter(isHeaderFile)) await carry(name, posix.basename(name));
    const units = await Promise.all(
      names
        .filter((name) => !isHeaderFile(name))
        .map(async (name) => ({ name, text: await sources.code(name) })),
    );
    for (const { name, text } of units) {
      draft.from.refuseKinds(name, { forkingGrader: forks(text) });
      await carryIncluded(name, '', text);
    }
    draft.write(
      `${GRADER_FOLDER}/${IMPLEMENTERS[language]}`,
      bytesOf({ text: units.length > 0 ? joinUnits(units) : '' }),
    );
  }
  return { folder: GRADER_FOLDER };
}
