import { isUtf8 } from 'node:buffer';
import { dirname, join } from 'node:path';
import { findJava } from '../compile/find-toolchains.js';
import type { Language } from './recipe.js';

const SETTINGS = ['-Xmx2048m', '-Xss1024m', '-XX:ActiveProcessorCount=1', '-XX:-UsePerfData'];
/** A runtime starts about 13 itself. UOJ allows no more, but the idiom of one thread with a large stack passes here. */
const THREADS = 18;
const MAX_NESTING = 8;

/** GBK must be decoded, not passed through: the second byte of a character may be a backslash. */
function decoded(text: string): string {
  const bytes = Buffer.from(text, 'latin1');
  try {
    return isUtf8(bytes) ? bytes.toString() : new TextDecoder('gb18030', { fatal: true }).decode(bytes);
  } catch {
    return text;
  }
}

function javaCode(text: string): string {
  // What is left open runs to the end, so that no text is read twice.
  const skipped =
    /\/\*[^]*?(?:\*\/|$)|\/\/.*|"""[^]*?(?:(?<!\\)"""|$)|"(?:\\.|[^"\\\n]+)*"?|'(?:\\.|[^'\\\n]+)*'?/g;
  return decoded(text).replace(skipped, ' ');
}

/** javac wants the file named after the public type, and java wants the type that has main. */
function typesOf(text: string): { publicType?: string; mainType: string; firstClass?: string } {
  const code = javaCode(text);
  const tokens =
    /[{}]|\bpublic\b|\bvoid\s+main\s*\(|(?<![.\w$])(?:class|interface|enum|record(?=\s+[\w$]+\s*[(<]))\s+([\p{L}\p{N}_$]+)/gu;
  const open: (string | undefined)[] = [];
  const withMain: string[] = [];
  let isPublic = false;
  let declared: string | undefined;
  let publicType: string | undefined;
  for (const [token, name] of code.matchAll(tokens)) {
    if (token === '{') open.push(declared);
    else if (token === '}') open.pop();
    else if (token === 'public') isPublic ||= open.length === 0;
    else if (!name) withMain.push(open.slice(0, MAX_NESTING).join('$'));
    else if (isPublic) publicType ??= name;
    if (token !== 'public') declared = name;
  }
  const mainType =
    withMain.find((name) => name === publicType) ??
    withMain.find((name) => !name.includes('$')) ??
    withMain[0];
  const firstClass = /(?<![.\w$])class\s+([\p{L}\p{N}_$]+)/u.exec(code)?.[1];
  return { publicType, mainType: mainType ?? publicType ?? 'Main', firstClass };
}

export const JAVA: Language = {
  id: 'java',
  name: 'Java',
  find: findJava,
  requiredStem: ({ text }) => typesOf(text).publicType,
  refusal: ({ text }) =>
    /^\s*package\s/.test(javaCode(text))
      ? 'remove the package line: QOJ refuses a source with one'
      : undefined,
  doubts({ text, saved }) {
    const { publicType, mainType, firstClass } = typesOf(text);
    const outcome = publicType && publicType !== firstClass ? 'CE' : firstClass ? 'RE' : 'CE';
    const first = firstClass ? `the first class, ${firstClass},` : 'the first class';
    return [
      firstClass !== mainType &&
        `UOJ takes ${first} as the main one and gives ${outcome}; make ${mainType} the first class`,
      saved?.encoding === 'UTF-8 with BOM' && 'UOJ gives CE for the byte-order mark; save it as plain UTF-8',
      !isUtf8(Buffer.from(text, 'latin1')) && 'UOJ gives CE for Java that is not UTF-8; save it as UTF-8',
      /\b(new|extends)\s+Thread\b/.test(javaCode(text)) &&
        "UOJ's allowance of threads may all go to the runtime, which gives DS; call the method directly, since the stack is large",
    ].filter((doubt) => doubt !== false);
  },
  recipe({ executable: javac }, { text }) {
    const { publicType = 'Main', mainType } = typesOf(text);
    const compiler = [javac, '-J-Xmx384m', '-J-XX:+UseSerialGC', '-J-XX:TieredStopAtLevel=1'];
    return {
      file: `${publicType.slice(0, 80)}.java`,
      text: Buffer.from(decoded(text)).toString('latin1'),
      compile: ({ source }) => [[...compiler, '-encoding', 'UTF-8', '-d', '.', source]],
      run: ({ folder }) => [join(dirname(javac), 'java'), ...SETTINGS, '-cp', folder, mainType],
      rule: { kind: 'threaded', threads: THREADS },
    };
  },
};
