// Formulas as UOJ draws them: with MathJax 3.2.2 and its default extensions.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { decodeHTML } from 'entities/decode';
import { shortened, type Warn } from '../base/text.js';
import { withinBudget } from './budget.js';
import type { Statement } from './statement.js';

/** What is used here of MathJax, which brings no types. */
interface MathJax {
  startup: { getComponents(): void; makeMethods(): void };
  tex2mml(tex: string): string;
}
/** MathJax throws this with `retry` while it loads an extension. */
interface Fault {
  message: string;
  retry?: Promise<void>;
}

const TEXT = /\\(?:text(?:tt|bf|it|rm|sf|up|normal)?|[mhf]box)\s*\{(?:\\[^]|[^{}\\$])*\}/g;

/** Inside \text, MathJax needs no backslash before these signs, and would show it. */
export function uojFormula(tex: string): string {
  return tex.replace(TEXT, (text) =>
    text.replace(/\\([^])/g, (escape, sign: string) => ('#%&_ '.includes(sign) ? sign : escape)),
  );
}

/** MathJax takes 0.1 s to load, and is not needed for letters, signs and single indices. */
export const PLAIN_FORMULA =
  /^(?:[a-zA-Z\d](?:[_^](?:[a-zA-Z\d]|\{[a-zA-Z\d]+\}))?|[-+=<>(),. ]|\\(?:(?:le|ge|ne)q?|cdot|l?dots|times)(?![a-zA-Z]))*$/;

const load = createRequire(import.meta.url);
let loading: Promise<MathJax> | undefined;

export function loadMathJax(): Promise<MathJax> {
  const library = load('mathjax') as { init(config: object): Promise<MathJax> };
  loading ??= library.init({
    loader: { load: ['input/tex'] },
    tex: {
      // With it, an unknown macro is drawn as its name in red, and is no error.
      packages: { '[-]': ['noundefined'] },
      formatError(_: unknown, error: Error) {
        throw error;
      },
    },
  });
  return loading;
}

const macrosIn = (text: string): string[] => text.match(/\\([a-zA-Z]+|.)/g) ?? [];

/** MathJax itself fails on such a name only the first time. */
function missingExtensionIn(tex: string): string | undefined {
  const folder = join(dirname(load.resolve('mathjax')), 'input/tex/extensions');
  const names = [...tex.matchAll(/\\require\s*\{(\w+)\}/g)].map(([, name]) => name);
  return names.find((name) => !existsSync(join(folder, `${name}.js`)));
}

/** A macro inside \text, which MathJax shows as written, or a reference that it cannot follow. */
function misdrawnIn(tex: string, mathml: string): string | undefined {
  const meant = macrosIn(tex.replace(/\\verb(.).*?\1/g, ' '));
  for (const [, text] of mathml.matchAll(/<mtext[^>]*>([^<]*)/g)) {
    const shown = macrosIn(decodeHTML(text)).find((macro) => meant.includes(macro));
    if (shown) return `${shown} is shown as written inside text`;
  }
  return /MathJax_ref">\s*<mtext>\(?\?\?\?/.test(mathml) ? 'its reference is shown as ???' : undefined;
}

function faultOf(mathJax: MathJax, written: string): string | undefined {
  // UOJ hands a formula on as HTML.
  const tex = decodeHTML(uojFormula(written));
  const missing = missingExtensionIn(tex);
  if (missing) return `there is no extension ${missing}`;
  try {
    return misdrawnIn(tex, mathJax.tex2mml(tex));
  } catch (error) {
    if (error instanceof RangeError || (error as Fault).retry) throw error;
    return (error as Fault).message;
  }
}

/** A line for each formula of one page that UOJ cannot draw. */
export async function formulaFaults(
  file: string,
  formulas: Set<string>,
  placeOf: (tex: string) => string = () => file,
): Promise<string[]> {
  const doubtful = [...formulas].filter((tex) => !PLAIN_FORMULA.test(tex));
  if (doubtful.length === 0) return [];
  const mathJax = await loadMathJax();
  const check = (): string[] => {
    // A macro that one formula defines holds for the rest of its page, and for no other page.
    mathJax.startup.getComponents();
    mathJax.startup.makeMethods();
    return doubtful.flatMap((tex) => {
      const fault = faultOf(mathJax, tex);
      const shown = shortened(tex.replace(/\s+/g, ' '), 80);
      return fault ? `${placeOf(tex)}: QOJ cannot draw $${shown}$ (${fault}); rewrite the formula` : [];
    });
  };
  for (;;) {
    try {
      return withinBudget(file, check, doubtful.join('$'));
    } catch (error) {
      const { retry } = error as Fault;
      if (!retry) throw error;
      await Promise.allSettled([retry]);
    }
  }
}

export async function warnOfFormulas(statements: Statement[], warn: Warn): Promise<void> {
  for (const { file, formulas } of statements)
    for (const fault of await formulaFaults(file, formulas)) warn(fault);
}
